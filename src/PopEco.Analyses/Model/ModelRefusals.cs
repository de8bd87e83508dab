using PopEco.Analyses.Running;

namespace PopEco.Analyses.Model;

/// <summary>A model has no data, so whatever its method refuses is a fault of the options.</summary>
internal static class ModelRefusals
{
    public static T AsWrongCommand<T>(Analysis analysis, Func<T> method)
    {
        try
        {
            return method();
        }
        catch (UnsuitableDataException refusal)
        {
            var failure = Failure.Of(refusal, analysis);
            throw new CommandException(failure.Message, failure.Option);
        }
    }
}

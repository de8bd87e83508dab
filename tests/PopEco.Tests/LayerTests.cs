using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace PopEco.Tests;

/// <summary>Holds the layers apart, by what each compiled assembly really uses.</summary>
public class LayerTests
{
    [Theory]
    [InlineData("PopEco.Methods")]
    [InlineData("PopEco.Tables")]
    [InlineData("PopEco.Reports")]
    public void The_three_lower_layers_know_nothing_of_each_other(string layer) =>
        Assert.DoesNotContain(Assembly.Load(layer).GetReferencedAssemblies(), IsOurs);

    [Theory]
    [InlineData("popeco")]
    [InlineData("PopEco.Workbench")]
    public void The_front_ends_know_no_ecology(string layer)
    {
        var topics = PopEco.Analyses.Catalog.Topics.Select(topic => $"PopEco.Analyses.{topic.Name}.");

        Assert.DoesNotContain(TypesUsedBy(layer), type =>
            topics.Append("PopEco.Methods.").Any(start => type.StartsWith(start, StringComparison.OrdinalIgnoreCase)));
    }

    [Theory]
    [InlineData("PopEco.Methods")]
    [InlineData("PopEco.Analyses")]
    [InlineData("PopEco.Reports")]
    [InlineData("PopEco.Workbench")]
    public void Only_the_command_line_and_the_table_reader_touch_the_disk_or_the_console(string layer) =>
        Assert.Empty(TypesUsedBy(layer)
            .Intersect(["System.Console", "System.IO.File", "System.IO.FileStream", "System.IO.Directory"]));

    [Theory]
    [InlineData("PopEco.Analyses")]
    [InlineData("PopEco.Reports")]
    [InlineData("popeco")]
    [InlineData("PopEco.Workbench")]
    public void Only_the_two_libraries_promise_a_public_api(string layer) =>
        Assert.Empty(Assembly.Load(layer).GetExportedTypes());

    [Fact]
    public void No_method_calls_an_inexact_expm1()
    {
        // Math.NET's errs by 1e-7 and .NET's is exp(x) − 1; Logs.Expm1 keeps every digit.
        using var file = new PEReader(File.OpenRead(Assembly.Load("PopEco.Methods").Location));
        var metadata = file.GetMetadataReader();
        var called = metadata.MemberReferences.Select(
            member => metadata.GetString(metadata.GetMemberReference(member).Name));

        Assert.Empty(called.Intersect(["Expm1", "ExponentialMinusOne", "ExpM1", "LogP1"]));
    }

    private static bool IsOurs(AssemblyName name) =>
        name.Name?.StartsWith("popeco", StringComparison.OrdinalIgnoreCase) == true;

    private static List<string> TypesUsedBy(string layer)
    {
        using var file = new PEReader(File.OpenRead(Assembly.Load(layer).Location));
        var metadata = file.GetMetadataReader();
        return [.. metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}")];
    }
}

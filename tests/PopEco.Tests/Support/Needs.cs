namespace PopEco.Tests;

/// <summary>For tests that need something installed, such as a font or a browser.</summary>
internal static class Needs
{
    /// <summary>Skips the test, saying why, if the thing is absent. With POPECO_NO_SKIPS=1 it fails instead.</summary>
    public static void Installed(bool isInstalled, string what)
    {
        Assert.True(
            isInstalled || Environment.GetEnvironmentVariable("POPECO_NO_SKIPS") != "1", $"This test needs {what}.");
        Assert.SkipUnless(isInstalled, $"This test needs {what}, and none was found.");
    }
}

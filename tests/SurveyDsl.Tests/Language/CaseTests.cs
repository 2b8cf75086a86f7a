namespace SurveyDsl.Tests.Language;

public class CaseTests
{
    public static TheoryData<string> Names => [.. Directory.GetFiles(Folder, "*.survey").Select(Path.GetFileName).Order()];

    private static string Folder => Path.Combine(Repository.Root, "tests", "cases");

    public static string TextOf(string name) => File.ReadAllText(Path.Combine(Folder, name));

    [Theory, MemberData(nameof(Names))]
    public void A_case_reads_without_a_word(string name) => Assert.Single(Reader.Book(TextOf(name)).Files);
}

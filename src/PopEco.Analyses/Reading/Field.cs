using PopEco.Tables;

namespace PopEco.Analyses.Reading;

/// <summary>
/// A way to say which column is meant: a <see cref="ColumnOption"/>, or a <see cref="Field"/> already found.
/// </summary>
internal interface IColumnChoice;

/// <summary>A column in a role, which says what its cells may hold.</summary>
internal sealed record Field(Column Column, ColumnOption Role) : IColumnChoice
{
    public string Header => Column.Header;
}

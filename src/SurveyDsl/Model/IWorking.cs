using System.Diagnostics.CodeAnalysis;

namespace SurveyDsl.Model;

/// <summary>
/// A part of the result document: each public property is a key, in JSON and in templates. The attribute keeps those
/// properties in a native build.
/// </summary>
[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)]
public interface IWorking;

/// <summary>Gives a property a document key other than its name in snake case, or with null, none.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeyAttribute(string? name) : Attribute
{
    public string? Name { get; } = name;
}

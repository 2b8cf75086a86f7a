using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;

namespace SurveyDsl.Protocols.Pdf;

/// <summary>
/// Saves a document as PDF/A-1b whose bytes depend on its content alone. Left to itself, PDFsharp writes the time,
/// random ids and random font tags, claims level A, and puts the title into the XMP unescaped.
/// </summary>
internal static class PdfArchive
{
    /// <param name="faces">The fonts in the order in which they were first drawn with.</param>
    public static byte[] Save(PdfDocument document, string title, string language, IEnumerable<Face> faces)
    {
        // Set only now, since from then on PDFsharp wants every stroke tagged. It adds the sRGB output intent.
        document.SetPdfA();
        document.Internals.Catalog.Elements.Remove("/MarkInfo");
        document.Internals.Catalog.Elements.Remove("/StructTreeRoot");
        (document.Version, document.Language) = (14, language);
        (document.Info.Title, document.Info.Creator) = (Plain(title), "SurveyDsl");
        document.Info.Elements.Remove("/CreationDate");
        SettleFonts(document, faces);
        using var saved = new MemoryStream();
        document.Save(saved);
        return WithOwnEnd(saved, document);
    }

    /// <summary>Text for the document's properties and bookmarks: one line, and no longer than they may be.</summary>
    public static string Plain(string text) => string.Concat(text.EnumerateRunes().Take(300)
        .Select(letter => Rune.IsControl(letter) || letter.Value is 0xFFFE or 0xFFFF ? " " : letter.ToString())).Trim();

    private static void SettleFonts(PdfDocument document, IEnumerable<Face> faces)
    {
        var entries = document.Internals.GetAllObjects().OfType<PdfDictionary>().ToList();
        var fonts = entries.ToLookup(entry => entry.Elements.GetName("/BaseFont"));
        foreach (var (index, (descriptor, face)) in entries.OfType<PdfFontDescriptor>().Zip(faces).Index())
        {
            // A subset's name starts with six capitals of its own.
            var name = $"/SURV{(char)('A' + index / 26 % 26)}{(char)('A' + index % 26)}+{face.Name}";
            foreach (var font in fonts[descriptor.Elements.GetName("/FontName")])
            {
                font.Elements.SetName("/BaseFont", name);
            }

            descriptor.Elements.SetName("/FontName", name);
            descriptor.Elements.SetReference("/CIDSet", GlyphSet(document, face.GlyphCount));
        }
    }

    // A bit for each glyph of the embedded font. The subset keeps them all, and only empties those not in use.
    private static PdfDictionary GlyphSet(PdfDocument document, int glyphs)
    {
        var set = new PdfDictionary(document);
        set.CreateStream([.. Enumerable.Range(0, (glyphs + 7) / 8).Select(i => (byte)(0xFF00 >> Math.Min(8, glyphs - 8 * i)))]);
        document.Internals.AddObject(set);
        return set;
    }

    // The metadata are the last object, so replacing them moves no other, and the cross-reference table stays true.
    private static byte[] WithOwnEnd(MemoryStream saved, PdfDocument document)
    {
        var bytes = saved.GetBuffer().AsSpan(0, (int)saved.Length);
        var metadata = document.Internals.Catalog.Elements.GetReference("/Metadata")!;
        var table = Encoding.ASCII.GetString(bytes[(bytes.LastIndexOf("\nxref\n"u8) + 1)..bytes.LastIndexOf("trailer"u8)]);
        var xmp = Xmp(document.Info);
        saved.SetLength(metadata.Position);
        saved.Position = saved.Length;
        void Write(FormattableString text) => saved.Write(Encoding.UTF8.GetBytes(text.ToString(CultureInfo.InvariantCulture)));

        Write($"{metadata.ObjectNumber} 0 obj\n<</Type/Metadata/Subtype/XML/Length {Encoding.UTF8.GetByteCount(xmp)}>>\n");
        Write($"stream\n{xmp}\nendstream\nendobj\n");
        var start = (int)saved.Length;
        var id = Convert.ToHexString(SHA256.HashData(saved.GetBuffer().AsSpan(0, start)), 0, 16);
        var (root, info) = (document.Internals.Catalog.Reference!.ObjectNumber, document.Info.Reference!.ObjectNumber);
        Write($"{table}trailer\n<</Size {metadata.ObjectNumber + 1}/Root {root} 0 R/Info {info} 0 R/ID[<{id}><{id}>]>>\n");
        Write($"startxref\n{start}\n%%EOF\n");
        return saved.ToArray();
    }

    // It must say what the document's properties say.
    private static string Xmp(PdfDocumentInformation info) => $"""
        <?xpacket begin="{'\uFEFF'}" id="W5M0MpCehiHzreSzNTczkc9d"?>
        <x:xmpmeta xmlns:x="adobe:ns:meta/">
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
        <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
        <pdfaid:part>1</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
        </rdf:Description>
        <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">
        <dc:title><rdf:Alt><rdf:li xml:lang="x-default">{Markup.Escape(info.Title)}</rdf:li></rdf:Alt></dc:title>
        </rdf:Description>
        <rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
        <xmp:CreatorTool>{Markup.Escape(info.Creator)}</xmp:CreatorTool>
        </rdf:Description>
        <rdf:Description rdf:about="" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
        <pdf:Producer>{Markup.Escape(info.Producer)}</pdf:Producer>
        </rdf:Description>
        </rdf:RDF>
        </x:xmpmeta>
        <?xpacket end="w"?>
        """;
}

package dev.cliquemill.chem.parse;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the formats of macromolecules that are not read, so that a refusal can name them. */
final class ForeignStructures {
    private record Signature(String format, Pattern pattern) {
        Signature(String format, String regex) {
            this(format, Pattern.compile(regex));
        }
    }

    private static final int HEAD = 4096;
    private static final List<Signature> SIGNATURES = List.of(
            new Signature("a PSF topology", "\\A\\s*PSF\\b"),
            new Signature("an Amber topology", "(?m)^%FLAG "),
            new Signature("a GROMACS topology", "(?m)^\\[ *(moleculetype|defaults|atomtypes) *]"),
            new Signature("a GRO file", "\\A.*\\R *\\d+ *\\R[ \\d]{5}.{10}[ \\d]{5} *-?\\d+\\.\\d"),
            new Signature("a CHARMM CRD file", "(?m)^\\* *\\R *\\d+( +EXT)? *\\R"),
            new Signature("an XYZ file", "\\A *\\d+ *\\R.*\\R *[A-Za-z]{1,2}(\\s+-?\\d+\\.\\d+){3}"),
            new Signature("a MOL2 file", "@<TRIPOS>"),
            new Signature("a Maestro file", "s_m_m2io_version"),
            new Signature("a PDBML file", "<PDBx:datablock"),
            new Signature("an MMTF file", "mmtfVersion"),
            new Signature("a BinaryCIF file", "dataBlocks"),
            new Signature("a small-molecule CIF file", "(?m)^\\s*_atom_site_(fract_x|label)"),
            new Signature("a FASTA sequence", "\\A>.*\\R[A-Za-z]{10}"));

    private ForeignStructures() {}

    /** The format with its article, or null if it is none of these. */
    static @Nullable String describe(String text) {
        String head = text.substring(0, Math.min(text.length(), HEAD));
        return SIGNATURES.stream()
                .filter(signature -> signature.pattern.matcher(head).find())
                .map(Signature::format)
                .findFirst()
                .orElse(null);
    }
}

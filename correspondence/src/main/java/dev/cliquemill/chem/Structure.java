package dev.cliquemill.chem;

import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.feature.Constitution;
import dev.cliquemill.chem.feature.Features;
import dev.cliquemill.chem.feature.SiteLocation;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.LargeStack;
import dev.cliquemill.chem.parse.Macromolecule;
import dev.cliquemill.chem.parse.Molfile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A molecule in 3D: the conformers of a ligand, or the first model of a protein. Immutable, and safe to share among
 * threads. It keeps the points of its last {@link Overlay}, so comparing it with many others computes them once.
 *
 * <p>Text that is malformed, cut short or flat (2D) is a {@link StructureFormatException}.
 */
public final class Structure {
    private final String id;
    private final List<ConformerText> conformers;
    private final boolean protein;
    private final @Nullable SiteLocation site;
    private volatile @Nullable LastShapes last;

    private record ConformerText(String text, String source) {
        byte[] bytes() {
            return text.getBytes(StandardCharsets.UTF_8);
        }

        <T> T parse(ConformerParser<T> parser) {
            return LargeStack.call(() -> {
                try {
                    return parser.parse(this);
                } catch (InvalidStructureException e) {
                    throw new StructureFormatException(source, e.getMessage(), e);
                }
            });
        }
    }

    private interface ConformerParser<T> {
        T parse(ConformerText conformer) throws InvalidStructureException;
    }

    private record LastShapes(AlignOptions options, List<Shape> shapes) {}

    private record TitledMolecule(String title, Constitution constitution) {}

    private Structure(String id, List<ConformerText> conformers, boolean protein, @Nullable SiteLocation site) {
        this.id = id;
        this.conformers = conformers;
        this.protein = protein;
        this.site = site;
    }

    /** Parses the text of a PDB or mmCIF file, a molfile, or an SDF whose records are conformers with one title. */
    public static Structure parse(String text) {
        return only(parseAll(text, "", ""), "");
    }

    /** Parses V2000 or V3000 molfiles as the conformers of one ligand, whatever their titles. */
    public static Structure fromConformers(List<String> molfiles) {
        if (molfiles.isEmpty()) {
            throw new IllegalArgumentException("a structure needs at least one conformer");
        }
        List<SdfRecord> records = new ArrayList<>();
        for (String molfile : molfiles) {
            SdfRecord record = SdfRecord.only(molfile);
            records.add(new SdfRecord(record.title(), record.text(), "conformer " + records.size()));
        }
        return ofMolfiles(records.get(0).title(), records);
    }

    /** As {@link #parse}, for a file that is plain or gzipped. */
    public static Structure read(Path file) throws IOException {
        return only(readAll(file), file.toString());
    }

    /**
     * The structures of a file that is plain or gzipped, in its order. An SDF's records with one title are the
     * conformers of one structure if they are one molecule. Another molecule is another structure with the same id, and
     * a record without a title stands alone.
     */
    public static List<Structure> readAll(Path file) throws IOException {
        return parseAll(StructureFile.text(file), file.toString(), StructureFile.name(file));
    }

    /**
     * This protein, with its binding site around the ligand of a residue name ({@code LIG}), around one copy
     * ({@code A/LIG301}), or made of a list of amino acids ({@code A/HIS57 A/SER195}). Otherwise the site is around the
     * largest ligand that is not solvent, buffer, glycan or detergent.
     *
     * @throws IllegalStateException if this is not from a PDB or mmCIF file
     */
    public Structure withLigand(String residueName) {
        return withSite(new SiteLocation.NamedResidues(Objects.requireNonNull(residueName)));
    }

    /**
     * This protein, with its binding site around the first conformer of a ligand in the same frame.
     *
     * @throws IllegalStateException if this is not from a PDB or mmCIF file
     */
    public Structure withSiteAround(Structure ligand) {
        return withSite(
                ligand.conformers.get(0).parse(whole -> SiteLocation.SeparateLigand.parse(whole.text, ligand.id)));
    }

    private Structure withSite(SiteLocation location) {
        if (!protein) {
            throw new IllegalStateException("only a PDB or mmCIF structure has ligands");
        }
        return new Structure(id, conformers, true, location);
    }

    /**
     * A molfile's title, or else the file's name without suffixes; empty if there is neither. A record without a title
     * in a file is {@code NAME#1}, {@code NAME#2} and so on.
     */
    public String id() {
        return id;
    }

    /** At least 1, and 1 for a protein. */
    public int conformerCount() {
        return conformers.size();
    }

    @Override
    public String toString() {
        return id + (protein ? " (protein)" : " (conformers: " + conformerCount() + ")");
    }

    List<Shape> shapes(AlignOptions options) {
        LastShapes known = last;
        if (known == null || !known.options.equals(options)) {
            checkKind(options.kind());
            ConformerParser<Shape> points = protein
                    ? conformer -> Features.ofProtein(conformer.bytes(), site, options)
                    : conformer -> Features.ofMolfile(conformer.text, options);
            known = new LastShapes(
                    options, conformers.stream().map(one -> one.parse(points)).toList());
            last = known;
        }
        return known.shapes;
    }

    private void checkKind(FeatureKind kind) {
        if (kind.isOfProtein() != protein) {
            String problem = protein
                    ? "a PDB or mmCIF structure has no " + kind + " features. Use FOLD, POCKET, RESIDUES or SITE."
                    : "a molfile has no " + kind + " features. Use SHAPE, ATOMS, PHARMACOPHORE or SURFACE.";
            throw new StructureFormatException(conformers.get(0).source, problem, null);
        }
    }

    private static List<Structure> parseAll(String text, String file, String name) {
        if (!SdfRecord.isSdf(text)) {
            ConformerText model = new ConformerText(text, file);
            model.parse(whole -> Macromolecule.read(whole.bytes()));
            return List.of(new Structure(name, List.of(model), true, null));
        }
        // A record without a title is keyed by its number, so it joins no other.
        Map<Object, List<SdfRecord>> byTitle = new LinkedHashMap<>();
        int number = 0;
        for (SdfRecord record : SdfRecord.split(text, file)) {
            number++;
            Object key = record.title().isEmpty()
                    ? number
                    : new TitledMolecule(
                            record.title(),
                            new ConformerText(record.text(), record.source())
                                    .parse(whole -> Constitution.of(whole.text)));
            byTitle.computeIfAbsent(key, any -> new ArrayList<>()).add(record);
        }
        List<Structure> structures = new ArrayList<>();
        byTitle.forEach((key, records) -> structures.add(ofMolfiles(
                key instanceof TitledMolecule titled ? titled.title : name.isEmpty() ? "" : name + "#" + key,
                records)));
        return List.copyOf(structures);
    }

    private static Structure ofMolfiles(String id, List<SdfRecord> records) {
        List<ConformerText> conformers = records.stream()
                .map(record -> new ConformerText(record.text(), record.source()))
                .toList();
        conformers.forEach(conformer -> conformer.parse(whole -> Molfile.read(whole.text)));
        return new Structure(id, conformers, false, null);
    }

    private static Structure only(List<Structure> structures, String file) {
        if (structures.size() != 1) {
            throw new StructureFormatException(
                    file, "there are " + structures.size() + " structures. Use readAll or fromConformers.", null);
        }
        return structures.get(0);
    }
}

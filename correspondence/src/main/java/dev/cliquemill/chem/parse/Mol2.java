package dev.cliquemill.chem.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.vecmath.Point3d;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/**
 * Reads the lines of one Tripos MOL2 molecule. CDK's reader is not used: it gives no charges or hydrogen counts, and
 * leaves out the section in which Open Babel writes formal charges.
 */
public final class Mol2 {
    private static final String SECTION = "@<TRIPOS>";
    private static final String START = SECTION + "MOLECULE";

    private final IAtomContainer molecule =
            SilentChemObjectBuilder.getInstance().newAtomContainer();
    private final Map<String, IAtom> atomsById = new HashMap<>();
    private final Map<String, List<String>> sections = new HashMap<>();

    private Mol2() {}

    /** Whether the text is MOL2, and not a molfile that has one in a data field. */
    public static boolean isMol2(String text) {
        int start = text.indexOf(START);
        return start >= 0 && text.lastIndexOf("\nM  END", start) < 0;
    }

    static IAtomContainer read(String record) throws InvalidMoleculeException {
        Mol2 reader = new Mol2();
        reader.split(record);
        try {
            reader.build();
        } catch (NumberFormatException e) {
            throw InvalidMoleculeException.of("a number is malformed. ", e, "");
        }
        Cycles.markRingAtomsAndBonds(reader.molecule);
        SybylTypes.complete(reader.molecule);
        return reader.molecule;
    }

    private void split(String record) throws InvalidMoleculeException {
        List<String> section = new ArrayList<>();
        String name = "";
        for (String line : record.lines().map(String::strip).toList()) {
            boolean title = name.equals("MOLECULE") && section.isEmpty();
            if (line.startsWith(SECTION)) {
                name = line.substring(SECTION.length());
                section = new ArrayList<>();
                if (sections.put(name, section) != null
                        && List.of("MOLECULE", "ATOM", "BOND").contains(name)) {
                    throw new InvalidMoleculeException("it has two " + name + " sections. Give one molecule.");
                }
            } else if (title || (!line.isEmpty() && !line.startsWith("#"))) {
                section.add(line);
            }
        }
    }

    private void build() throws InvalidMoleculeException {
        List<String> header = section("MOLECULE");
        if (header.size() < 2 || section("ATOM").isEmpty()) {
            throw new InvalidMoleculeException("it has no counts or no atoms: it is truncated");
        }
        molecule.setTitle(header.get(0));
        String[] counts = fields(header.get(1), 1);
        requireCount("ATOM", counts[0]);
        if (counts.length > 1) {
            requireCount("BOND", counts[1]);
        }
        if (section("BOND").isEmpty() && section("ATOM").size() > 1 && counts.length == 1) {
            throw new InvalidMoleculeException("it has no bonds");
        }
        for (String line : section("ATOM")) {
            addAtom(fields(line, 6));
        }
        for (String line : section("BOND")) {
            addBond(fields(line, 4));
        }
        String owner = "";
        for (String line : section("UNITY_ATOM_ATTR")) {
            String[] fields = fields(line, 1);
            if (Character.isDigit(line.charAt(0))) {
                owner = fields[0];
            } else if (fields[0].equals("charge")) {
                atom(owner).setFormalCharge(Integer.parseInt(fields(line, 2)[1]));
            }
        }
    }

    private void addAtom(String[] fields) throws InvalidMoleculeException {
        String type = fields[5];
        Elements element = Elements.ofString(type.replaceFirst("\\..*", ""));
        if (element.number() == 0) {
            throw new InvalidMoleculeException(
                    "atom " + fields[0] + " has the type '" + type + "', which is not the Sybyl type of an element");
        }
        IAtom atom = molecule.newAtom(element.number(), 0);
        atom.setFormalCharge(0);
        atom.setAtomTypeName(type.toLowerCase(Locale.ROOT));
        atom.setPoint3d(new Point3d(
                Double.parseDouble(fields[2]), Double.parseDouble(fields[3]), Double.parseDouble(fields[4])));
        if (atomsById.put(fields[0], atom) != null) {
            throw new InvalidMoleculeException("two atoms have the number " + fields[0]);
        }
    }

    private void addBond(String[] fields) throws InvalidMoleculeException {
        String type = fields[3].toLowerCase(Locale.ROOT);
        if (type.equals("nc")) {
            return;
        }
        IBond.Order order = switch (type) {
            case "1", "am" -> IBond.Order.SINGLE;
            case "2" -> IBond.Order.DOUBLE;
            case "3" -> IBond.Order.TRIPLE;
            case "ar" -> IBond.Order.UNSET;
            default ->
                throw new InvalidMoleculeException(
                        "bond " + fields[0] + " has the type '" + fields[3] + "'. Give it a definite order.");
        };
        MoleculeParser.requireSimple(molecule.newBond(atom(fields[1]), atom(fields[2]), order));
    }

    private IAtom atom(String id) throws InvalidMoleculeException {
        IAtom atom = atomsById.get(id);
        if (atom == null) {
            throw new InvalidMoleculeException("there is no atom " + id);
        }
        return atom;
    }

    private void requireCount(String name, String declared) throws InvalidMoleculeException {
        if (section(name).size() != Integer.parseInt(declared)) {
            throw new InvalidMoleculeException("its " + name + " section has "
                    + section(name).size() + " lines, but " + declared + " are declared");
        }
    }

    private List<String> section(String name) {
        return sections.getOrDefault(name, List.of());
    }

    private static String[] fields(String line, int least) throws InvalidMoleculeException {
        String[] fields = line.split("\\s+", -1);
        if (fields.length < least) {
            throw new InvalidMoleculeException("the line '" + line + "' has too few fields");
        }
        return fields;
    }
}

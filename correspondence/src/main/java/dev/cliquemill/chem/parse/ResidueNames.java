package dev.cliquemill.chem.parse;

import java.util.Set;
import java.util.regex.Pattern;

/** The names that the PDB and the force fields give to the ordinary residues of a chain, and to water. */
public final class ResidueNames {
    private static final Set<String> AMINO_ACIDS =
            Set.of("ALA ARG ASN ASP CYS GLN GLU GLY HIS ILE LEU LYS MET PHE PRO SER THR TRP TYR VAL".split(" "));
    private static final Set<String> WATER =
            Set.of("HOH DOD WAT H2O SOL TIP TIP3 TIP4 TIP5 TP3 TP4 TP5 T3P T4P T5P SPC SPCE OPC HO4 HO5".split(" "));
    private static final Pattern NUCLEOTIDE = Pattern.compile("[DR]?[ACGTUI][35]?|D?N|ADE|CYT|GUA|THY|URA");

    private ResidueNames() {}

    /** Undoes selenium substitution, and force fields' names for protonation states and the ends of a chain. */
    public static String standard(String name) {
        return switch (name) {
            case "MSE" -> "MET";
            case "HID", "HIE", "HIP", "HSD", "HSE", "HSP" -> "HIS";
            case "CYX", "CYM" -> "CYS";
            case "ASH", "AS4" -> "ASP";
            case "GLH", "GL4" -> "GLU";
            case "LYN", "LSN" -> "LYS";
            case "ARN", "AR0" -> "ARG";
            case "TYM" -> "TYR";
            case "NLN" -> "ASN";
            default -> name.length() == 4 ? withoutAffix(name) : name;
        };
    }

    /** Whether this is one of the twenty, under any of its names. */
    public static boolean isAminoAcid(String name) {
        return AMINO_ACIDS.contains(standard(name));
    }

    public static boolean isNucleotide(String name) {
        return NUCLEOTIDE.matcher(name).matches();
    }

    public static boolean isWater(String name) {
        return WATER.contains(name);
    }

    /** Amber has NALA and CALA at the ends; GROMACS and CHARMM add a state, as in LYSH, HISE and ASPP. */
    private static String withoutAffix(String name) {
        if ((name.startsWith("N") || name.startsWith("C")) && isAminoAcid(name.substring(1))) {
            return standard(name.substring(1));
        }
        return AMINO_ACIDS.contains(name.substring(0, 3)) ? name.substring(0, 3) : name;
    }
}

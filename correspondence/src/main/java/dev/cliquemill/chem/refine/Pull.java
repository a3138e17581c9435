package dev.cliquemill.chem.refine;

/** The gradient of a score over rigid motions: a force, and a torque about the origin. */
final class Pull {
    double forceX;
    double forceY;
    double forceZ;
    double torqueX;
    double torqueY;
    double torqueZ;

    /** Adds a force that acts at x, y and z. */
    void add(double x, double y, double z, double alongX, double alongY, double alongZ) {
        forceX += alongX;
        forceY += alongY;
        forceZ += alongZ;
        torqueX += y * alongZ - z * alongY;
        torqueY += z * alongX - x * alongZ;
        torqueZ += x * alongY - y * alongX;
    }

    void add(Pull other, double factor) {
        forceX += factor * other.forceX;
        forceY += factor * other.forceY;
        forceZ += factor * other.forceZ;
        torqueX += factor * other.torqueX;
        torqueY += factor * other.torqueY;
        torqueZ += factor * other.torqueZ;
    }

    /** The force, and the torque about a body's center, along the axes of that body when it is in {@code pose}. */
    double[] onBody(Motion pose) {
        double[] m = pose.m;
        double aboutX = torqueX - (m[10] * forceZ - m[11] * forceY);
        double aboutY = torqueY - (m[11] * forceX - m[9] * forceZ);
        double aboutZ = torqueZ - (m[9] * forceY - m[10] * forceX);
        double[] gradient = new double[6];
        for (int axis = 0; axis < 3; axis++) {
            gradient[axis] = m[axis] * forceX + m[3 + axis] * forceY + m[6 + axis] * forceZ;
            gradient[3 + axis] = m[axis] * aboutX + m[3 + axis] * aboutY + m[6 + axis] * aboutZ;
        }
        return gradient;
    }
}

package dev.assay.internal.service.auth;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The roles that routes name. A lab's people have {@code lab:NAME}, which gives them {@link #LAB} for that lab alone. */
public final class Roles {
    public static final String VIEWER = "viewer";
    public static final String COORDINATOR = "coordinator";
    public static final String LAB = "lab";
    public static final String SERVICE = "service";
    static final String OF_LAB = LAB + ":";

    private Roles() {}

    /** Keycloak sends a group by its path, such as /coordinator. A subgroup of that name is another group. */
    static SecurityIdentity withLab(SecurityIdentity identity) {
        Set<String> roles = identity.getRoles().stream()
                .map(role -> role.replaceFirst("^/(?=[^/]+$)", ""))
                .collect(Collectors.toCollection(HashSet::new));
        if (roles.stream().anyMatch(role -> role.startsWith(OF_LAB))) {
            roles.add(LAB);
        }
        return identity.getRoles().containsAll(roles)
                ? identity
                : QuarkusSecurityIdentity.builder(identity).addRoles(roles).build();
    }
}

package dev.assay.internal.service.auth;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The roles that routes name. A lab's people have {@code lab:NAME}, which gives them {@link #LAB} for that lab alone. */
public final class Roles {
    public static final String VIEWER = "viewer";
    public static final String COORDINATOR = "coordinator";
    public static final String LAB = "lab";
    public static final String SERVICE = "service";
    /** Of those who have {@code viewer:NAME} or {@code coordinator:NAME}. A route that admits it shows them only their own programmes. */
    public static final String PROGRAMME = "programme";

    static final String OF_LAB = LAB + ":";

    private Roles() {}

    /** Keycloak sends a group by its path, such as /coordinator. A subgroup of that name is another group. */
    static SecurityIdentity completed(SecurityIdentity identity) {
        Set<String> roles = identity.getRoles().stream()
                .map(role -> role.replaceFirst("^/(?=[^/]+$)", ""))
                .collect(Collectors.toCollection(HashSet::new));
        if (roles.stream().anyMatch(role -> role.startsWith(OF_LAB))) {
            roles.add(LAB);
        }
        if (!programmes(roles).isEmpty()) {
            roles.add(PROGRAMME);
        }
        return identity.getRoles().containsAll(roles)
                ? identity
                : QuarkusSecurityIdentity.builder(identity).addRoles(roles).build();
    }

    /** Those that these roles are limited to. */
    static Set<String> programmes(Set<String> roles) {
        return roles.stream()
                .filter(role -> role.startsWith(VIEWER + ":") || role.startsWith(COORDINATOR + ":"))
                .map(role -> role.substring(role.indexOf(':') + 1))
                .collect(Collectors.toSet());
    }

    /** For one request that is about this programme alone, a role that is limited to it counts in full. */
    static SecurityIdentity within(SecurityIdentity identity, String programme) {
        return identity.hasRole(COORDINATOR)
                ? identity
                : QuarkusSecurityIdentity.builder(identity)
                        .addAttribute(PROGRAMME, programme)
                        .addRoles(Stream.of(VIEWER, COORDINATOR)
                                .filter(role -> identity.hasRole(role + ":" + programme))
                                .collect(Collectors.toSet()))
                        .build();
    }
}

# One image for the three services. Its command names the one to run.
# The jars hold HiGHS for every platform, so they are built once, on the builder's own platform.
FROM --platform=$BUILDPLATFORM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn -B -ntp package -Dmaven.test.skip -pl planner-service,oracle-service,rounding-service -am

# Not Alpine: HiGHS needs glibc and libstdc++.
FROM eclipse-temurin:17-jre-noble
RUN useradd --uid 10001 --no-create-home assay && install -d -o assay -m 700 /secrets
COPY LICENSE NOTICE /opt/assay/
COPY deploy/image /opt/assay/bin
COPY --from=build /source/planner-service/target/quarkus-app /opt/assay/services/planner
COPY --from=build /source/oracle-service/target/quarkus-app /opt/assay/services/oracle
COPY --from=build /source/rounding-service/target/quarkus-app /opt/assay/services/rounding
USER 10001
ENTRYPOINT ["/opt/assay/bin/start"]
CMD ["planner"]

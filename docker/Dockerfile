# Build from the top of the checkout: docker build -f docker/Dockerfile -t clearway .
FROM debian:12-slim AS build
RUN apt-get update && apt-get install -y --no-install-recommends openjdk-17-jdk-headless maven nodejs npm
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -Dmaven.test.skip package

FROM debian:12-slim
RUN apt-get update && apt-get install -y --no-install-recommends openjdk-17-jre-headless curl sumo \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home clearway
COPY --from=build /source/target/clearway.jar /opt/clearway.jar
USER clearway
ENV LC_ALL=C.UTF-8
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+UseParallelGC", "-Djava.awt.headless=true", "-jar", "/opt/clearway.jar"]
CMD ["serve", "--team", "--address", "0.0.0.0"]

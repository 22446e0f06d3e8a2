package dev.boostbridge.it;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A random Maven build and its command line, with the plugin's block and without it. */
final class GeneratedBuild {
    static final String MAY_MISS = "-Dsurefire.failIfNoSpecifiedTests=false";
    private static final List<String> SUREFIRE_OPTIONS = List.of(
            "<includes><include>**/*Check.java</include><include>**/*Test.java</include></includes>",
            "<includes><include>**/*Check.java</include></includes>",
            "<includes><include>%regex[.*(Alpha|Twin|Native)Test.*]</include></includes>",
            "<excludes><exclude>**/*Slow*</exclude></excludes>",
            "<excludes><exclude>**/Beta*</exclude><exclude>**/NativeTest*</exclude></excludes>",
            "<excludes><exclude>**/*</exclude></excludes>",
            "<skipTests>${skipUnit}</skipTests>",
            "<forkCount>2</forkCount>",
            "<reuseForks>false</reuseForks>",
            "<rerunFailingTestsCount>1</rerunFailingTestsCount>");
    private static final List<String> TAG_OPTIONS = List.of(
            "<excludedGroups>integration</excludedGroups>",
            "<excludedGroups>slow,integration</excludedGroups>",
            "<groups>slow</groups>",
            "<groups>integration</groups>",
            "<groups>!slow</groups>");

    final List<GeneratedModule> modules = new ArrayList<>();
    final List<String> withBlock = new ArrayList<>();
    final List<String> withoutBlock = new ArrayList<>();

    private final Random random;
    private final String version;
    private final boolean isJUnit4;
    private final String binary;
    private final String parentFolder;
    private final boolean isBlockInherited;
    private final boolean isBlockFirst;
    private final String testPlugins;

    GeneratedBuild(long seed) {
        // Neighbouring seeds would otherwise begin alike.
        random = new Random(new SplittableRandom(seed).nextLong());
        version = oneOf("2.22.2", "3.2.5", "3.5.6", "3.6.1", "3.6.1");
        isJUnit4 = random.nextInt(7) == 0;
        binary = oneOf("cart_tests", "SlowChecks", "AlphaTest");
        int count = Math.max(1, random.nextInt(4));
        int surelyNative = random.nextInt(count);
        for (int i = 0; i < count; i++) {
            modules.add(GeneratedModule.of("m" + i, i == surelyNative || random.nextBoolean(), isJUnit4, random));
        }
        parentFolder = oneOf("", "parent/");
        isBlockInherited = random.nextInt(3) > 0;
        isBlockFirst = random.nextBoolean();
        testPlugins = surefire() + (random.nextInt(3) > 0 ? failsafe() : "");
        chooseCommandLine();
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String sometimes(int onceIn, List<String> choices) {
        return random.nextInt(onceIn) == 0 ? choices.get(random.nextInt(choices.size())) : "";
    }

    private String tags(int onceIn) {
        return isJUnit4 ? "" : sometimes(onceIn, TAG_OPTIONS);
    }

    private String surefire() {
        String engines = isJUnit4 || version.startsWith("2")
                ? ""
                : sometimes(12, List.of("<includeJUnit5Engines><e>junit-jupiter</e></includeJUnit5Engines>"));
        String second = "<execution><id>second</id><goals><goal>test</goal></goals><configuration>"
                + sometimes(3, SUREFIRE_OPTIONS) + tags(2) + "</configuration></execution>";
        return plugin(
                "surefire",
                "<execution><id>default-test</id><configuration>" + sometimes(2, SUREFIRE_OPTIONS) + tags(2) + engines
                        + "</configuration></execution>" + sometimes(3, List.of(second)));
    }

    private String failsafe() {
        return plugin(
                "failsafe",
                "<execution><goals><goal>integration-test</goal><goal>verify</goal></goals><configuration>"
                        + sometimes(
                                4,
                                List.of(
                                        "<includes><include>**/*</include></includes>",
                                        "<excludes><exclude>**/Native*</exclude></excludes>"))
                        + tags(2) + "</configuration></execution>");
    }

    private String plugin(String name, String executions) {
        return "<plugin><artifactId>maven-" + name + "-plugin</artifactId><version>" + version
                + "</version><executions>" + executions + "</executions></plugin>";
    }

    private void chooseCommandLine() {
        inBoth(oneOf("test", "verify", "verify", "verify", "test verify", "-T2 verify")
                .split(" ", -1));
        if (random.nextInt(5) == 0) {
            inBoth(oneOf("-DskipTests", "-DskipITs", "-DskipUnit", "-Dmaven.test.skip"));
        }
        if (!isJUnit4 && random.nextInt(6) == 0) {
            inBoth(oneOf("-Dgroups=slow", "-Dgroups=integration", "-DexcludedGroups=slow"));
        }
        GeneratedModule module = modules.get(random.nextInt(modules.size()));
        String type =
                module.classes().isEmpty() ? "Absent" : oneOf(module.classes().toArray(String[]::new));
        String someCase = module.caseOf(oneOf(GeneratedModule.LABELS.toArray(String[]::new)));
        switch (random.nextInt(12)) {
            case 0, 1 -> select(type, type);
            case 2 -> select("*" + type.substring(2), "*" + type.substring(2));
            case 3 -> select("!" + type, "!" + type);
            case 4 ->
                select(
                        module.hasCases() ? "Suite/" + someCase : "Absent",
                        module.hasCases() ? "#" + someCase : "Absent");
            case 5 -> select(type + ",Suite#" + someCase, module.hasCases() ? type + ",#" + someCase : type);
            case 6 ->
                inBoth(
                        "-Dit.test=" + type,
                        "-Dfailsafe.failIfNoSpecifiedTests=" + random.nextBoolean(),
                        "-DfailIfNoTests=false");
            case 7 -> inBoth(oneOf("-Dtest=Absent", "-Dit.test=AbsentIT"));
            default -> {}
        }
    }

    /** With the block, a pattern has to match in only one module. */
    private void select(String forCases, String forTwins) {
        withBlock.add("-Dtest=" + forCases);
        withoutBlock.add("-Dtest=" + forTwins + (forTwins.startsWith("*") ? ",!" + GeneratedModule.TWINS : ""));
        if (!forCases.contains("sent")) {
            withoutBlock.add(MAY_MISS);
        }
    }

    private void inBoth(String... arguments) {
        withBlock.addAll(List.of(arguments));
        withoutBlock.addAll(List.of(arguments));
    }

    /** Whether the pom has a filter that takes out cases, but no Java test. */
    boolean mayLoseCases() {
        return testPlugins.contains("JUnit5Engines") || (binary.startsWith("Slow") && testPlugins.contains("*Slow*"));
    }

    UserProject write(Path directory, boolean hasBlock) throws IOException {
        UserProject project = UserProject.empty(directory);
        String aggregated = "<modules>"
                + modules.stream()
                        .map(module -> "<module>" + module.name() + "</module>")
                        .collect(joining()) + "</modules>";
        project.write("pom.xml", pom("all", "<packaging>pom</packaging>" + aggregated));
        project.write(
                parentFolder + "pom.xml",
                pom(
                        "parent",
                        "<packaging>pom</packaging>" + (parentFolder.isEmpty() ? aggregated : "") + dependencies()
                                + plugins(hasBlock && isBlockInherited, testPlugins)));
        for (GeneratedModule module : modules) {
            String folder = module.name() + "/";
            project.write(
                    folder + "pom.xml",
                    pom(
                            module.name(),
                            "<parent><groupId>example</groupId><artifactId>parent</artifactId><version>1</version><relativePath>../"
                                    + parentFolder + "</relativePath></parent>"
                                    + plugins(hasBlock && !isBlockInherited && module.hasCases(), "")));
            module.write(project, folder, hasBlock);
            if (hasBlock && module.hasCases()) {
                module.writeTree(project, folder, "");
                Files.copy(
                        Programs.generated(), directory.resolve(folder + binary), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return project;
    }

    private static String pom(String name, String content) {
        return "<project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>" + name
                + "</artifactId><version>1</version>"
                + "<properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>"
                + content + "</project>";
    }

    private String dependencies() {
        String junit = version.startsWith("2") ? ".9.3" : ".14.5";
        return (isJUnit4
                        ? Stream.of("junit:junit:4.13.2")
                        : Stream.of(
                                "org.junit.jupiter:junit-jupiter:5" + junit,
                                "org.junit.platform:junit-platform-suite:1" + junit))
                .map(id ->
                        "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>test</scope></dependency>"
                                .formatted((Object[]) id.split(":", -1)))
                .collect(joining("", "<dependencies>", "</dependencies>"));
    }

    /** A neighbour shares the phase of the plugin's own goal. */
    private String plugins(boolean hasBlock, String others) {
        String block = !hasBlock
                ? ""
                : "<plugin><groupId>dev.boostbridge</groupId><artifactId>boost-test-maven-plugin</artifactId><version>"
                        + UserProject.VERSION
                        + "</version><extensions>true</extensions><configuration><binaries><binary><path>" + binary
                        + "</path><args><arg>tree</arg></args></binary></binaries></configuration></plugin>";
        String neighbour =
                "<plugin><artifactId>maven-resources-plugin</artifactId><executions><execution><id>neighbour</id>"
                        + "<phase>process-test-classes</phase><goals><goal>testResources</goal></goals></execution></executions></plugin>";
        return "<build><plugins>" + (isBlockFirst ? block + neighbour + others : others + neighbour + block)
                + "</plugins></build>";
    }

    @Override
    public String toString() {
        return modules + "\n" + testPlugins + "\nmvn " + withBlock;
    }
}

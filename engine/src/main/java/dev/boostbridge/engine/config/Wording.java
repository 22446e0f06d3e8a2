package dev.boostbridge.engine.config;

import dev.boostbridge.engine.os.Command;

/** Spells a way out in the words of the tool that the user has called. */
public enum Wording {
    /** Properties and the XML of a pom. */
    MAVEN,
    /** Options and the keys of boost-test.toml. */
    COMMAND;

    public String either(String forMaven, String forCommand) {
        return this == COMMAND ? forCommand : forMaven;
    }

    public String name(Setting<?> setting) {
        return either(setting.key(), setting.option());
    }

    public String set(Setting<?> setting, String value) {
        return either("-D" + setting.key(), setting.option()) + "=" + value;
    }

    public String flag(Setting<Boolean> setting) {
        return either("-D" + setting.key(), setting.option());
    }

    /** A part of a binary's configuration, such as its wrapper. */
    public String key(String name) {
        return either("<" + name + ">", name + " in boost-test.toml");
    }

    public String cacheVariable(String name, String value) {
        return either(
                "<cmake><cacheVariables><" + name + ">" + value + "</" + name + "></cacheVariables></cmake>",
                "-D" + name + "=" + value);
    }

    public String sourceDirectory(String folder) {
        return either(
                "<cmake><sourceDirectory>" + folder + "</sourceDirectory></cmake>", "-S " + Command.quoted(folder));
    }

    public String preset(String name) {
        return either("<cmake><preset>" + name + "</preset></cmake>", "--preset=" + name);
    }

    public String binaries() {
        return either(
                "name the executables in <binaries> or with -Dboost.test.binaries=PATH",
                "name the executables with --binaries=PATH or in boost-test.toml");
    }
}

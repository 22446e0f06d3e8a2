package dev.boostbridge.engine.config;

import dev.boostbridge.engine.os.Command;

/** Spells a way out in the words of the tool in use: an option or a key of boost-test.toml for the command, a property or XML for Maven. */
public final class Advice {
    // A JVM is the command's or a build tool's, for all its life.
    private static volatile boolean isForCommand;

    private Advice() {}

    public static void useTheCommandsWords() {
        isForCommand = true;
    }

    public static String either(String forMaven, String forCommand) {
        return isForCommand ? forCommand : forMaven;
    }

    public static String name(Setting<?> setting) {
        return either(setting.key(), setting.option());
    }

    public static String set(Setting<?> setting, String value) {
        return either("-D" + setting.key(), setting.option()) + "=" + value;
    }

    /** A part of a binary's configuration, such as its wrapper. */
    public static String key(String name) {
        return either("<" + name + ">", name + " in boost-test.toml");
    }

    public static String cacheVariable(String name, String value) {
        return either(
                "<cmake><cacheVariables><" + name + ">" + value + "</" + name + "></cacheVariables></cmake>",
                "-D" + name + "=" + value);
    }

    public static String sourceDirectory(String folder) {
        return either(
                "<cmake><sourceDirectory>" + folder + "</sourceDirectory></cmake>", "-S " + Command.quoted(folder));
    }

    public static String binaries() {
        return either(
                "name the executables in <binaries> or with -Dboost.test.binaries=PATH",
                "name the executables with --binaries=PATH or in boost-test.toml");
    }
}

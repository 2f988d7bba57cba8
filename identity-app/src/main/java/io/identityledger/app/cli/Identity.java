package io.identityledger.app.cli;

import picocli.CommandLine;

@CommandLine.Command(
        name = "identity",
        description = "An identity and access directory that answers for any moment.",
        subcommands = {Serve.class, Demo.class})
public final class Identity {
    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    /** A command that leaves a service running returns without ending the process. */
    public static void main(String[] arguments) {
        int status = new CommandLine(new Identity())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println("identity: " + Failures.explain(failure));
                    return CommandLine.ExitCode.SOFTWARE;
                })
                .execute(arguments);
        if (status != CommandLine.ExitCode.OK) {
            System.exit(status);
        }
    }
}

/** The {@code trammel} command. Each subcommand extends {@link dev.trammel.internal.cli.Subcommand} and is listed in {@link dev.trammel.internal.cli.Subcommands}. */
@NullMarked
package dev.trammel.internal.cli;

import org.jspecify.annotations.NullMarked;

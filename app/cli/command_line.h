#pragma once

#include "app/cli/invocation.h"

namespace billhook::cli {

enum class Exit { Done = 0, Failed = 1, WrongUsage = 2, FindingsRemain = 3 };

struct Option {
    enum Need { Optional, Repeatable, Required, OneOrMore };

    /// `--live` is a flag, `--app ID` takes a value, and `FILE` is positional.
    QString usage{};
    QString help{};
    Need need = Optional;
    QStringList choices{};

    QString name() const { return usage.section(' ', 0, 0); }
    QString valueName() const { return usage.section(' ', 1); }
    bool isPositional() const { return !usage.startsWith('-'); }
};

struct Command {
    QString name{}; ///< One word, or a group's name followed by the command's.
    QString help{};
    QList<Option> options{};
    Exit (*run)(Invocation&) = nullptr; ///< Null for a group, which must come before its commands.
};

/// The options that every command takes.
QList<Option> commonOptions();

/// Parses the arguments, runs the command, and reports what goes wrong on standard error.
Exit runCommandLine(const QList<Command>& commands, int argc, char** argv);

} // namespace billhook::cli

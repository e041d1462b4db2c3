#include "app/cli/completion.h"

namespace billhook::cli {
namespace {

/// How far the typed words have come.
struct Position {
    QString command{};
    QList<Option> options = commonOptions();
    QList<Option> positionals{}; ///< Those still to be given.
    std::optional<Option> awaitsValue{};
};

Position positionAfter(const QList<Command>& commands, const QStringList& typed)
{
    Position at;
    for (const QString& word : typed) {
        if (std::exchange(at.awaitsValue, std::nullopt))
            continue;
        const auto option = std::ranges::find(at.options, word, &Option::name);
        const auto command = std::ranges::find(commands, (at.command + ' ' + word).trimmed(), &Command::name);
        if (option != at.options.end()) {
            if (!option->valueName().isEmpty())
                at.awaitsValue = *option;
        } else if (command != commands.end()) {
            at.command = command->name;
            for (const Option& own : command->options)
                (own.isPositional() ? at.positionals : at.options) << own;
        } else if (!word.startsWith('-') && !at.positionals.isEmpty()) {
            at.positionals.removeFirst();
        }
    }
    return at;
}

} // namespace

QStringList completionsAfter(const QList<Command>& commands, const QStringList& typed, const QString& begun)
{
    const Position at = positionAfter(commands, typed);
    QStringList lines;
    const auto offer = [&](const QString& word, const QString& help) {
        if (word.startsWith(begun))
            lines << word + ' ' + help.simplified();
    };
    if (begun.startsWith('-') && !at.awaitsValue) {
        for (const Option& option : at.options)
            offer(option.name(), option.help);
        offer("--help", {});
        return lines;
    }
    for (const QString& choice : at.awaitsValue.value_or(at.positionals.value(0)).choices)
        offer(choice, {});
    for (const Command& command : commands) {
        if (!at.awaitsValue && command.name.section(' ', 0, -2) == at.command)
            offer(command.name.section(' ', -1), command.help);
    }
    return lines;
}

} // namespace billhook::cli

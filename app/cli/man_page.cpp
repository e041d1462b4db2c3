#include "app/cli/man_page.h"

namespace billhook::cli {
namespace {

QString escaped(const QString& text)
{
    // The first mark keeps a leading dot from being taken for a request.
    return "\\&" + text.simplified().replace('\\', "\\e").replace('-', "\\-");
}

QStringList roffOf(const Option& option)
{
    const QString name = (option.isPositional() ? "\\fI" : "\\fB") + escaped(option.name()) + "\\fR";
    const QString value =
        option.valueName().isEmpty() ? QString() : " \\fI" + escaped(option.valueName()) + "\\fR";
    QStringList lines{".TP", name + value, escaped(option.help)};
    if (!option.choices.isEmpty())
        lines << escaped('(' + option.choices.join(", ") + ')');
    if (option.need >= Option::Required && !option.isPositional())
        lines << "(required)";
    return lines;
}

} // namespace

QStringList commandsAsRoff(const QList<Command>& commands)
{
    QStringList lines{".SH OPTIONS"};
    for (const Option& option : commonOptions())
        lines << roffOf(option);
    lines << ".SH COMMANDS";
    for (const Command& command : commands) {
        if (!command.run)
            continue;
        lines << ".SS " + escaped(command.name) << escaped(command.help);
        for (const Option& option : command.options)
            lines << roffOf(option);
    }
    return lines;
}

} // namespace billhook::cli

#include "app/cli/command_line.h"

#include "app/cli/terminal.h"
#include "runtime/language.h"

// CLI11 is slow to compile, so commands are declared as values and only this file includes it.
#include <CLI/CLI.hpp>

namespace billhook::cli {
namespace {

void addOption(CLI::App& parser, const Option& option)
{
    const std::string name = option.name().toStdString();
    const QString value = option.valueName();
    if (!option.isPositional() && value.isEmpty()) {
        parser.add_flag(name)->description(option.help.toStdString())->disable_flag_override();
        return;
    }
    CLI::Option* added = parser.add_option(name, CLI::callback_t(), option.help.toStdString());
    added->type_name(value.toStdString())->required(option.need >= Option::Required);
    if (option.need == Option::Repeatable)
        added->take_all();
    if (option.need == Option::OneOrMore)
        added->expected(1, -1)->allow_extra_args();
    std::vector<std::string> choices;
    for (const QString& choice : option.choices)
        choices.push_back(choice.toStdString());
    if (!choices.empty())
        added->check(CLI::IsMember(choices));
}

CLI::App* addCommand(CLI::App& program, const Command& command)
{
    CLI::App* parser = &program;
    for (const QString& word : command.name.split(' ')) {
        const std::string name = word.toStdString();
        parser->require_subcommand(1);
        const auto known =
            parser->get_subcommands([&](const CLI::App* sub) { return sub->get_name() == name; });
        parser = known.empty() ? parser->add_subcommand(name, command.help.toStdString())->fallthrough()
                               : known.front();
    }
    if (!command.run)
        return nullptr;
    parser->require_subcommand(0, 0);
    for (const Option& option : command.options)
        addOption(*parser, option);
    return parser;
}

Invocation::Arguments argumentsOf(const CLI::App& program, const CLI::App& command)
{
    Invocation::Arguments arguments;
    for (const CLI::App* parser : {&program, &command}) {
        for (const CLI::Option* option : parser->get_options()) {
            for (const std::string& value : option->results())
                arguments[QString::fromStdString(option->get_name(!option->nonpositional()))]
                    << QString::fromStdString(value);
        }
    }
    return arguments;
}

Exit refuseUsage(const QString& message)
{
    printNotice(message);
    printNotice(Text::tr("Add --help to see how it is used."));
    return Exit::WrongUsage;
}

/// Scripts, apps and log collectors must find the same words on every computer.
bool isReadByPrograms(const Invocation& call)
{
    return call.wantsJson() || call.has("--junit")
           || call.text("--out").endsWith(u".csv", Qt::CaseInsensitive) || call.command() == u"serve"
           || call.command() == u"sandbox";
}

Exit execute(const Command& command, const Invocation::Arguments& arguments)
{
    try {
        Invocation invocation(command.name, arguments);
        if (isReadByPrograms(invocation)) {
            audience() = Audience::Program;
            useLanguage(Language::English); // for the threads that do not inherit that
        }
        const Exit exit = command.run(invocation);
        finishOutput();
        return exit;
    } catch (const UsageError& error) {
        return refuseUsage(error.message());
    } catch (const std::exception& error) {
        printNotice(QString::fromUtf8(error.what()));
        return Exit::Failed;
    }
}

} // namespace

QList<Option> commonOptions()
{
    return {{"--workspace DIR", Text::tr("The workspace; else BILLHOOK_WORKSPACE, else your data folder")},
            {"--read-only", Text::tr("Refuse anything that would change the workspace")},
            {"--json", Text::tr("Print one JSON value; works with every command")}};
}

Exit runCommandLine(const QList<Command>& commands, int argc, char** argv)
{
    CLI::App program(Text::tr("Mirrors a Stripe account, and works out each user's access.").toStdString(),
                     "billhook-cli");
    program.set_version_flag("--version", "Billhook " + QCoreApplication::applicationVersion().toStdString());
    for (const Option& option : commonOptions())
        addOption(program, option);
    QList<CLI::App*> parsers;
    for (const Command& command : commands)
        parsers << addCommand(program, command);

    try {
        program.parse(argc, argv);
    } catch (const CLI::Success& help) {
        program.exit(help);
        return Exit::Done;
    } catch (const CLI::ParseError& error) {
        const std::vector<std::string> unknown = program.remaining(true);
        return refuseUsage(unknown.empty() ? QString::fromUtf8(error.what())
                                           : Text::tr("\"%1\" is not a command or an option here.")
                                                 .arg(QString::fromStdString(unknown.front())));
    }
    const auto chosen =
        std::ranges::find_if(parsers, [](const CLI::App* parser) { return parser && parser->parsed(); });
    return execute(commands.at(chosen - parsers.begin()), argumentsOf(program, **chosen));
}

} // namespace billhook::cli

#include "app/cli/commands/commands.h"

namespace billhook::cli {
namespace {

Exit runAccess(Invocation& call)
{
    if (call.has("--customer") ? call.has("--user") : !(call.has("--app") && call.has("--user")))
        throw UsageError(Text::tr("Give either --app and --user, or --customer."));
    const Instant at = call.at();
    const AccessReport report = call.read([&](store::Database& db) {
        return call.has("--customer") ? accessOfCustomer(db, call.text("--customer"), call.text("--app"), at)
                                      : accessOfUser(db, {call.text("--app"), call.text("--user")}, at);
    });
    if (call.wantsJson())
        printJson(toJson(report));
    else
        printAccess(report);
    return Exit::Done;
}

} // namespace

void printAccess(const AccessReport& report)
{
    const Access& access = report.access;
    printLine(report.verdict.headline + ". " + report.verdict.cause);
    QList<std::pair<QString, QString>> facts{
        {Text::tr("App"), access.appId},
        {Text::tr("User"), access.userId},
        {Text::tr("Customer"), access.customerId},
        {Text::tr("Tier"), access.isFounder ? Text::tr("%1, founder").arg(access.tier) : access.tier},
        {Text::tr("State"), nameOf(access.state)}};
    QString label = Text::tr("Features");
    for (auto feature = report.features.begin(); feature != report.features.end(); ++feature)
        facts.emplace_back(std::exchange(label, {}), feature.key() + " = " + plainText(*feature));
    label = Text::tr("Why");
    for (const QString& reason : report.reasons)
        facts.emplace_back(std::exchange(label, {}), reason);
    printFacts(facts);
}

Command accessCommand()
{
    return {"access",
            Text::tr("Say what a user may use, and why"),
            {{"--app ID", Text::tr("The app")},
             {"--user ID", Text::tr("The app's own id for the user")},
             {"--customer ID", Text::tr("A Stripe customer, instead of a user")},
             atOption()},
            runAccess};
}

} // namespace billhook::cli

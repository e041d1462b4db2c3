#include "app/cli/commands/commands.h"

namespace billhook::cli {
namespace {

void printChanges(const QString& heading, const QList<Change>& changes)
{
    QList<QStringList> table{{heading, Text::tr("Before"), Text::tr("After")}};
    for (const Change& change : changes)
        table << QStringList{change.what, change.before.left(60), change.after.left(60)};
    if (changes.isEmpty())
        return;
    printLine();
    printTable(table);
}

void printEventDetail(const EventDetail& event, const Apps& apps)
{
    printChanges(Text::tr("Field"), event.fields.changes);
    for (const AccessEffect& effect : event.effects.value_or(QList<AccessEffect>()))
        printChanges(Text::tr("Access"), effect.changes(apps));
    QList<QStringList> table{
        {Text::tr("When"), Text::tr("Request"), Text::tr("Address"), Text::tr("Answer")}};
    for (const DeliveryAttempt& request : event.attempts)
        table << QStringList{toIso(request.at), nameOf(request.direction), request.url,
                             request.outcomeText()};
    if (event.attempts.isEmpty())
        return;
    printLine();
    printTable(table);
}

void printObjectDetails(const ObjectDetails& details)
{
    const QJsonObject json = toJson(details);
    printLine(json["kind"].toString() + ' ' + details.id);
    QList<std::pair<QString, QString>> facts;
    for (auto field = json.begin(); field != json.end(); ++field) {
        if (!field->isObject() && !field->isArray() && field.key() != u"id" && field.key() != u"kind")
            facts.emplace_back(field.key(), plainText(*field));
    }
    printFacts(facts);
    if (details.action)
        printEffect(details.action->effect);
    if (details.event)
        printEventDetail(*details.event, details.catalog.apps);
    for (const AppRow& said : details.appRows)
        printFacts({{Text::tr("%1 says").arg(said.table.appId),
                     said.row ? said.row->value(UserField::Tier) : Text::tr("no row")}});
    for (const AccessReport& report : details.access) {
        printLine();
        printAccess(report);
    }
    if (!details.findings.isEmpty()) {
        printLine();
        printFindings(details.findings);
    }
    if (!details.timeline.moments.isEmpty()) {
        QList<QStringList> table{{Text::tr("When"), Text::tr("What"), Text::tr("Detail"), Text::tr("Id")}};
        for (const TimelineItem& moment : details.timeline.moments)
            table << QStringList{moment.at ? toIso(*moment.at) : QString(), moment.text,
                                 moment.detail.left(60),
                                 moment.eventId.startsWith(u"sha256:") ? moment.detailId : moment.eventId};
        printLine();
        printTable(table);
    }
    printNotice(Text::tr("Add --json for Stripe's own JSON."));
}

Exit runShow(Invocation& call)
{
    call.refreshSummaries();
    const QString id = call.text("ID").trimmed();
    const auto details = call.read([&](store::Database& db) { return objectDetailsOf(db, id, call.now()); });
    if (!details)
        throw Error(Text::tr("Nothing in this workspace has the id %1.").arg(id));
    if (call.wantsJson())
        printJson(toJson(*details));
    else
        printObjectDetails(*details);
    return Exit::Done;
}

} // namespace

Command showCommand()
{
    return {"show",
            Text::tr("Show an object or event"),
            {{"ID", Text::tr("Any Stripe id"), Option::Required}},
            runShow};
}

} // namespace billhook::cli

#include "app/cli/command_context.h"
#include "app/cli/commands/commands.h"
#include "app/cli/commands/row_filters.h"
#include "base/display_zone.h"
#include "billing/words/payment_words.h"
#include "queries/links.h"
#include "queries/overview_words.h"
#include "sync/next_invoice.h"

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
        table << QStringList{inDisplayZone(request.at).toString(Qt::ISODate), nameOf(request.direction),
                             request.url, request.outcomeText()};
    if (event.attempts.isEmpty())
        return;
    printLine();
    printTable(table);
}

void printOverview(const ObjectDetails& details)
{
    const CustomerOverview& overview = details.overview;
    QList<std::pair<QString, QString>> facts;
    const auto add = [&](const QString& label, const QString& text, const QString& remark = {}) {
        if (!text.isEmpty())
            facts.emplace_back(label, remark.isEmpty() ? text : QString("%1 (%2)").arg(text, remark));
    };
    for (const Attention& attention : attentionFor(details))
        add(Text::tr("Needs attention"), attention.headline + ". " + attention.detail);
    for (const RunningPlan& plan : overview.plans) {
        for (const ScheduledChange& change : plan.scheduled)
            add(Text::tr("Scheduled"), scheduledText(change, details.catalog));
        for (const Discount& discount : plan.discounts)
            add(Text::tr("Discount"), discountText(discount, plan, overview));
    }
    if (overview.nextInvoice)
        add(Text::tr("Next invoice"), nextInvoiceText(*overview.nextInvoice),
            breakdownOf(*overview.nextInvoice));
    if (overview.card)
        add(Text::tr("Pays with"), cardText(*overview.card), expiryText(*overview.card, details.now));
    add(Text::tr("Net paid"), netPaidText(overview.netPaid), deductionsText(overview.netPaid));
    add(Text::tr("Address"), addressLines(overview.customer.value_or(Customer()).address).join(", "));
    for (const TaxId& taxId : overview.taxIds)
        add(taxIdTitle(taxId.type), taxId.value);
    for (const store::CustomerLabel& other : overview.others)
        add(Text::tr("Same email or user"), other.text(), other.id);
    printLine();
    printFacts(facts);
}

/// Without a key, or an answer from Stripe, the estimate stays.
void askForNextInvoice(Invocation& call, CustomerOverview& overview)
{
    if (call.database().isReadOnly() || !canPreviewNextInvoice(overview.plans))
        return;
    try {
        CommandContext command(call, CommandContext::Stripe::IfThereIsAKey, Text::tr("Asking Stripe"));
        if (command.context().hasKey())
            overview.nextInvoice = previewNextInvoice(command.context(), overview.plans);
    } catch (const Error& error) {
        printNotice(Text::tr("The next invoice is an estimate. %1").arg(error.message()));
    }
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
    if (details.isCustomer())
        printOverview(details);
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
            table << QStringList{moment.at ? inDisplayZone(*moment.at).toString(Qt::ISODate) : QString(),
                                 moment.text, moment.detail.left(60),
                                 moment.eventId.startsWith(u"sha256:") ? moment.detailId : moment.eventId};
        printLine();
        printTable(table);
    }
    printNotice(Text::tr("Add --json for Stripe's own JSON."));
}

Exit runShow(Invocation& call)
{
    setDisplayZone(zoneOf(call));
    call.refreshSummaries();
    const QString given = call.text("ID").trimmed();
    const QString id =
        call.read([&](store::Database& db) { return looksLikeLink(given) ? resolveLink(db, given) : given; });
    auto details = call.read([&](store::Database& db) { return objectDetailsOf(db, id, call.now()); });
    if (!details)
        throw Error(Text::tr("Nothing in this workspace has the id %1.").arg(id));
    if (details->isCustomer())
        askForNextInvoice(call, details->overview);
    if (call.wantsJson())
        printJson(toJson(*details));
    else
        printObjectDetails(*details);
    return Exit::Done;
}

} // namespace

Command showCommand()
{
    return {
        "show",
        Text::tr("Show an object or event"),
        {{"ID", Text::tr("Any Stripe id, or a billhook:// link"), Option::Required},
         {"--time-zone ZONE", Text::tr("Show times in this zone, such as Europe/Berlin; JSON stays in UTC")}},
        runShow};
}

} // namespace billhook::cli

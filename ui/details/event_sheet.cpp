#include "billing/words/words.h"
#include "ui/details/sheet.h"

namespace billhook::ui {
namespace {

QString fateOf(const store::JournalRow& journalRow)
{
    if (journalRow.outcome == Outcome::Applied)
        return Text::tr("When it arrived, it was the newest version of its object.");
    if (journalRow.outcome == Outcome::Stale)
        return Text::tr("A newer version of its object was already known. It still counts as history.");
    return journalRow.outcome == Outcome::Failed
               ? Text::tr("It is kept, and runs again when it is sent again.")
               : Text::tr("It is kept, and changed nothing.");
}

QString arrowText(const Change& change)
{
    const auto side = [](const QString& text) { return text.isEmpty() ? QString("–") : text.left(400); };
    return side(change.before) + " → " + side(change.after);
}

QString effectText(const AccessEffect& effect, const Apps& apps)
{
    const QList<Change> changes = effect.changes(apps);
    if (changes.isEmpty())
        return Text::tr("Access did not change: %1.").arg(effect.verdict.headline);
    return changes.first().what + ": " + arrowText(changes.first()) + '.';
}

Tab changesTab(const FieldChanges& fields)
{
    Tab tab{Text::tr("Changes"), {}, Text::tr("No earlier version of this object is known to differ.")};
    for (const Change& change : fields.changes.mid(0, Timeline::longest))
        tab.items << Item{.text = change.what, .code = arrowText(change)};
    tab.footnote = fields.basis == FieldChanges::Basis::Event
                       ? Text::tr("From the event's previous_attributes.")
                       : Text::tr("Against the version before it.");
    return tab;
}

Tab accessTab(const EventDetail& event, const Apps& apps)
{
    Tab tab{Text::tr("Access"),
            {},
            event.effects ? Text::tr("This event has no bearing on anyone's access.")
                          : Text::tr("This customer's history is too long to play again here."),
            Text::tr("By the events that had arrived before it, and today's apps and links.")};
    for (const AccessEffect& effect : event.effects.value_or(QList<AccessEffect>())) {
        const QList<Change> changes = effect.changes(apps);
        tab.items << Item{.text = effect.verdict.headline,
                          .detail = effect.after.userId,
                          .aside = changes.isEmpty() ? Text::tr("As before") : QString()};
        for (const Change& change : changes)
            tab.items << Item{.text = change.what, .code = arrowText(change)};
    }
    return tab;
}

QString wireText(const DeliveryAttempt& attempt)
{
    QStringList lines{"POST " + attempt.url};
    for (auto header = attempt.headers.begin(); header != attempt.headers.end(); ++header)
        lines << header.key() + ": " + *header;
    if (attempt.status > 0)
        lines << QString() << "← " + QString::number(attempt.status) + ' ' + attempt.reply;
    return lines.join('\n');
}

Item requestItem(const DeliveryAttempt& attempt)
{
    const std::array directions{Text::tr("Webhook"), Text::tr("Forwarded"), Text::tr("Sent again"),
                                Text::tr("An edited copy")};
    return {.text = directions.at(static_cast<size_t>(attempt.direction)) + ": " + attempt.outcomeText(),
            .detail = secondText(attempt.at),
            .dot = attempt.succeeded() ? Tone::Good : Tone::Bad,
            .code = wireText(attempt)};
}

Tab deliveriesTab(const EventDetail& event)
{
    const std::array ways{Text::tr("Webhook"), Text::tr("From a file"), Text::tr("Read from Stripe"),
                          Text::tr("From a scenario")};
    Tab tab{Text::tr("Deliveries")};
    for (const DeliveryAttempt& attempt : event.attempts)
        tab.items << requestItem(attempt);

    // The remaining arrivals were not webhooks, or their requests were not recorded.
    qsizetype noted = std::ranges::count_if(event.attempts, [](const DeliveryAttempt& t) {
        return t.direction == Direction::Received && t.succeeded();
    });
    for (const store::Arrival& arrival : QList(event.arrivals.rbegin(), event.arrivals.rend())) {
        if ((arrival.via != Via::Webhook || noted-- <= 0) && tab.items.size() < Timeline::longest)
            tab.items << Item{.text = ways.at(static_cast<size_t>(arrival.via)),
                              .detail = secondText(arrival.at),
                              .dot = Tone::Neutral};
    }
    return tab;
}

QString adviceOn(const QString& reason)
{
    const QString clock = Text::tr("Compare this computer's clock with the sender's. A copied request must "
                                   "be sent within five minutes.");
    const QHash<QString, QString> advice{
        {"no_secret", Text::tr("Store the signing secret in Settings.")},
        {"wrong_signature", Text::tr("`stripe listen` prints a secret of its own, which is not the "
                                     "Dashboard's. A proxy must pass the body on byte for byte.")},
        {"old_timestamp", clock},
        {"early_timestamp", clock},
        {"not_an_event", Text::tr("The signature was right, so the sender has the secret.")}};
    return advice.value(reason, Text::tr("Stripe did not send this, or a proxy changed its headers."));
}

} // namespace

Sheet eventSheet(const ObjectDetails& details, const EventDetail& event)
{
    const Apps& apps = details.catalog.apps;
    const Badge outcome = badgeOf(event.journalRow.outcome);
    const QString headline = event.journalRow.note.isEmpty()
                                 ? event.moment.text
                                 : outcomeNoteText(event.journalRow.outcome, event.journalRow.note);
    const QString source = event.moment.at ? Text::tr("Object from Stripe") : Text::tr("Object from a file");
    QStringList lines{fateOf(event.journalRow)};
    if (event.effects && !event.effects->isEmpty())
        lines << effectText(event.effects->first(), apps);

    return {.title = event.type.isEmpty() ? source : event.type,
            .badge = outcome,
            .answer = Notice{outcome.tone, headline, lines},
            .facts = {{Text::tr("Type"), event.type},
                      {Text::tr("Object"), event.objectId, event.objectId},
                      customerFact(details),
                      {Text::tr("Created"), event.moment.at ? secondText(*event.moment.at) : QString()},
                      {Text::tr("API version"), event.apiVersion}},
            .tabs = {changesTab(event.fields), accessTab(event, apps), deliveriesTab(event)}};
}

Sheet refusalSheet(const Refusal& refusal)
{
    const DeliveryAttempt& request = refusal.attempt;
    return {
        .title = Text::tr("Delivery"),
        .badge = Badge{Text::tr("Refused"), Tone::Bad},
        .answer = Notice{Tone::Bad, refusalText(refusal.reason), {request.problem, adviceOn(refusal.reason)}},
        .facts = {Fact{Text::tr("Claims to be"), request.eventId, request.eventId}},
        .tabs = {Tab{Text::tr("Request"), {requestItem(request)}, {}, Text::tr("Its body is not kept.")}}};
}

} // namespace billhook::ui

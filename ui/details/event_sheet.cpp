#include "ui/details/sheet.h"

#include "billing/words.h"

namespace billhook::ui {
namespace {

QStringList effectOf(const store::Filed& filed)
{
    if (filed.outcome == Outcome::Applied)
        return {Text::tr("When it arrived, it was the newest version of its object.")};
    if (filed.outcome == Outcome::Stale)
        return {Text::tr("A newer version of its object was already known. It still counts as history.")};
    return {filed.outcome == Outcome::Failed ? Text::tr("It is kept, and runs again when it is sent again.")
                                             : Text::tr("It is kept, and changed nothing.")};
}

} // namespace

Sheet eventSheet(const Dossier& dossier, const EventDetail& event)
{
    const Badge outcome = badgeOf(event.filed.outcome);
    const QStringList ways{Text::tr("Webhook"), Text::tr("From a file"), Text::tr("Read from Stripe")};
    Tab deliveries{Text::tr("Deliveries")};
    for (const store::Arrival& arrival : event.arrivals.mid(0, Timeline::longest))
        deliveries.items << Item{.text = ways.at(static_cast<int>(arrival.via)),
                                 .aside = secondText(arrival.at)};
    const QString headline = event.filed.note.isEmpty()
                                 ? event.moment.text
                                 : outcomeNoteText(event.filed.outcome, event.filed.note);
    const QString source = event.moment.at ? Text::tr("Object from Stripe") : Text::tr("Object from a file");
    return {.title = event.type.isEmpty() ? source : event.type,
            .badge = outcome,
            .answer = Notice{outcome.tone, headline, effectOf(event.filed)},
            .facts = {{Text::tr("Object"), event.objectId, event.objectId},
                      customerFact(dossier),
                      {Text::tr("Created"), event.moment.at ? secondText(*event.moment.at) : QString()},
                      {Text::tr("API version"), event.apiVersion}},
            .tabs = {deliveries}};
}

} // namespace billhook::ui

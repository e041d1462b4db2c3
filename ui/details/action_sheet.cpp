#include "billing/words/words.h"
#include "ui/details/sheet.h"

namespace billhook::ui {

Sheet actionSheet(const ObjectDetails& details, const AuditEntry& action)
{
    const Badge result = badgeOf(action.result());
    Notice answer{result.tone, action.effect.headline};
    for (const Amount& amount : action.effect.amounts)
        answer.lines << amountText(amount) + '.';
    if (const QString message = action.lastOutcome().message; !message.isEmpty())
        answer.lines << message;

    Tab changes{Text::tr("Before and after"), {}, Text::tr("Nothing changed.")};
    const auto shown = [](const QString& value) { return value.isEmpty() ? QString(u'–') : value; };
    for (const Change& change : action.effect.changes)
        changes.items << Item{shown(change.before) + " → " + shown(change.after), change.what};
    changes.items << sentenceItems(action.effect.notes);

    Tab steps{
        Text::tr("Steps"),
        {Item{.text = Text::tr("Written to the log"), .aside = secondText(action.at), .dot = Tone::Neutral}}};
    for (const AuditOutcome& outcome : action.outcomes)
        steps.items << Item{resultText(outcome.result), outcome.message, secondText(outcome.at),
                            badgeOf(outcome.result).tone};

    const bool isAboutCustomer = action.request.id == action.customerId;
    return {
        .title = action.request.action,
        .badge = result,
        .answer = answer,
        .facts = {{Text::tr("Who"), action.operatorName},
                  {Text::tr("Database user"), action.databaseUser},
                  {Text::tr("When"), secondText(action.at)},
                  {action.isNote() ? Text::tr("Note") : Text::tr("Reason"), action.reason},
                  customerFact(details),
                  {Text::tr("Object"), isAboutCustomer ? QString() : action.request.id, action.request.id},
                  {Text::tr("Stripe's request"), action.requestIds().join(", ")}},
        .tabs = {changes, steps}};
}

} // namespace billhook::ui

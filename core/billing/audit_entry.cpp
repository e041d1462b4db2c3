#include "billing/audit_entry.h"

#include "base/json.h"
#include "billing/words/words.h"

namespace billhook {

QStringList AuditEntry::requestIds() const
{
    QStringList ids;
    for (const AuditOutcome& outcome : outcomes)
        ids << outcome.requestIds;
    return ids;
}

QString resultText(Result result)
{
    const std::array words{Text::tr("Unknown"), Text::tr("Done"), Text::tr("Failed"), Text::tr("Partly done"),
                           Text::tr("Not done")};
    return words.at(static_cast<size_t>(result));
}

QString amountText(const Amount& amount)
{
    const std::array now{Text::tr("%1 is charged now"), Text::tr("%1 is refunded now"),
                         Text::tr("%1 is credited to the customer's balance now"),
                         Text::tr("%1 is no longer collected")};
    if (!amount.at)
        return now.at(static_cast<size_t>(amount.way)).arg(moneyText(amount.money));
    return (amount.way == Amount::Way::Charged ? Text::tr("%1 is charged on %2")
                                               : Text::tr("%1 is credited to the customer's balance on %2"))
        .arg(moneyText(amount.money), dayText(*amount.at));
}

QJsonObject toJson(const Change& change)
{
    return {{"what", change.what}, {"before", orNull(change.before)}, {"after", orNull(change.after)}};
}

QJsonObject toJson(const Effect& effect)
{
    QJsonArray changes;
    for (const Change& change : effect.changes)
        changes << toJson(change);
    QJsonArray amounts;
    for (const Amount& amount : effect.amounts)
        amounts << QJsonObject{{"kind", nameOf(amount.way)},
                               {"amount", amount.money.minor},
                               {"currency", amount.money.currency},
                               {"at", orNull(amount.at)}};
    return {{"summary", effect.headline},
            {"changes", changes},
            {"amounts", amounts},
            {"notes", QJsonArray::fromStringList(effect.notes)}};
}

Effect effectIn(const QJsonObject& json)
{
    Effect effect{.headline = json[u"summary"].toString(),
                  .notes = json[u"notes"].toVariant().toStringList()};
    for (const QJsonValue change : json[u"changes"].toArray())
        effect.changes << Change{change[u"what"].toString(), change[u"before"].toString(),
                                 change[u"after"].toString()};
    for (const QJsonValue amount : json[u"amounts"].toArray())
        effect.amounts << Amount{
            named<Amount::Way>(amount[u"kind"].toString()).value_or(Amount::Way::Charged),
            Money{amount[u"amount"].toInteger(), amount[u"currency"].toString()},
            fromIso(amount[u"at"].toString())};
    return effect;
}

} // namespace billhook

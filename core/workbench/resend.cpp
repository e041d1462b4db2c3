#include "workbench/resend.h"

#include "base/json.h"
#include "crypto/digest.h"
#include "runtime/files/sheet_file.h"
#include "store/deliveries/delivery_attempts.h"
#include "stripe/fixture.h"
#include "workbench/endpoints.h"
#include "workbench/shell_words.h"

namespace billhook::workbench {
namespace {

struct Outgoing {
    JournalEntry entry{};
    QByteArray body{};
    qint64 seq = 0;
};

struct ResendPlan {
    Outgoing event{};
    Recipient recipient{};
};

Outgoing loadEvent(store::Database& db, const QString& id)
{
    const std::optional<store::StoredEntry> stored = store::loadEntry(db, id);
    const JournalEntry entry = stored ? store::rereadEntry(db, stored->body) : JournalEntry();
    if (!entry.isEvent())
        throw Error(Text::tr("No event in this workspace has the id %1.").arg(id.left(255)));
    return {entry, stored->body, stored->journalRow.seq};
}

void checkCopy(const ResendRequest& request)
{
    if (request.eventIds.size() != 1)
        throw Error(Text::tr("A copy is made of one event at a time."));
    if (request.copy.size() > maxJsonBytes)
        throw Error(Text::tr("An event can be up to %1 MiB.").arg(maxJsonBytes >> 20));
    try {
        parseJsonObject(request.copy);
    } catch (const JsonError& error) {
        throw Error(Text::tr("Line %1 of the copy: %2.").arg(QString::number(error.line()), error.message()));
    }
}

QList<Endpoint> endpointsFor(JobContext& context, const ResendRequest& request, const JournalEntry& entry)
{
    store::Database& db = context.db();
    const bool live = isLive(entry, db.mode());
    if (!request.to.trimmed().isEmpty()) {
        const Endpoint endpoint = endpointAt(db, request.to, request.takesLive);
        if (live && !endpoint.takesLive)
            throw Error(
                Text::tr("%1 is a live event. Send it to an endpoint that takes those, or add --live.")
                    .arg(entry.id));
        return {endpoint};
    }
    QList<Endpoint> wanting = endpointsInUse(context);
    wanting.removeIf([&](const Endpoint& endpoint) { return !endpoint.wants(entry.type, live); });
    return wanting;
}

QList<ResendPlan> plansFor(JobContext& context, const ResendRequest& request)
{
    if (request.eventIds.size() > mostResent)
        throw Error(Text::tr("Up to %1 events can be sent again at a time.").arg(mostResent));
    if (!request.copy.isEmpty())
        checkCopy(request);
    QList<Outgoing> events;
    for (const QString& id : request.eventIds)
        events << loadEvent(context.db(), id.trimmed());
    std::ranges::sort(events, {}, [](const Outgoing& e) { return std::tuple(e.entry.created, e.seq); });

    QList<ResendPlan> plans;
    for (Outgoing& event : events) {
        event.body = request.copy.isEmpty() ? event.body : request.copy;
        for (const Endpoint& endpoint : endpointsFor(context, request, event.entry))
            plans << ResendPlan{event, recipientFor(context, endpoint)};
    }
    if (plans.isEmpty())
        throw Error(Text::tr("No endpoint takes this. Give an address to send it to."));
    return plans;
}

} // namespace

QList<DeliveryAttempt> resend(JobContext& context, const ResendRequest& request, const Progress& progress)
{
    if (context.db().isReadOnly())
        throw store::ReadOnly();
    const QList<ResendPlan> plans = plansFor(context, request);
    QList<DeliveryAttempt> attempts;
    HttpSender sender(context.realClock(), [&] { return progress(attempts.size(), plans.size()); });
    for (const ResendPlan& plan : plans) {
        const JournalEntry& entry = plan.event.entry;
        const DeliveryAttempt sent =
            sender.send(webhookRequestFor(plan.recipient, plan.event.body, sender.now()))
                .about(request.copy.isEmpty() ? Direction::Resent : Direction::Copy, entry.id,
                       entry.customerId);
        context.db().write([&] { store::addAttempt(context.db(), sent); });
        attempts << sent;
    }
    return attempts;
}

QStringList curlCommands(JobContext& context, const ResendRequest& request)
{
    QStringList commands;
    for (const ResendPlan& plan : plansFor(context, request)) {
        const OutgoingRequest webhook =
            webhookRequestFor(plan.recipient, plan.event.body, context.realClock()());
        QString command = printCommand(webhook.body) + " | curl --globoff --data-binary @-";
        for (const char* name : {"content-type", "stripe-signature"})
            command += " -H " + shellWord(QString(name) + ": " + webhook.headers[name]);
        commands << command + ' ' + shellWord(webhook.url.toString(QUrl::FullyEncoded));
    }
    return commands;
}

void saveFixture(const QJsonObject& event, const QString& path)
{
    saveFile(path, QJsonDocument(stripe::asFixture(event)).toJson());
}

QJsonObject storedEvent(store::Database& db, const QString& id)
{
    return parseJsonObject(loadEvent(db, id.trimmed()).body);
}

QJsonObject copyOfEvent(QJsonObject event)
{
    event["id"] = "evt_copy" + QString(crypto::randomBytes(10).toHex());
    return event;
}

} // namespace billhook::workbench

#include "workbench/resend.h"

#include "base/json.h"
#include "crypto/digest.h"
#include "runtime/files/sheet_file.h"
#include "store/transcripts.h"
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

struct Errand {
    Outgoing event{};
    Recipient recipient{};
};

Outgoing loadEvent(store::Database& db, const QString& id)
{
    const std::optional<store::StoredEntry> stored = store::loadEntry(db, id);
    const JournalEntry entry = stored ? store::rereadEntry(db, stored->body) : JournalEntry();
    if (!entry.isEvent())
        throw Error(Text::tr("No event in this workspace has the id %1.").arg(id.left(255)));
    return {entry, stored->body, stored->filed.seq};
}

void checkCopy(const Resending& resending)
{
    if (resending.eventIds.size() != 1)
        throw Error(Text::tr("A copy is made of one event at a time."));
    if (resending.copy.size() > maxJsonBytes)
        throw Error(Text::tr("An event can be up to %1 MiB.").arg(maxJsonBytes >> 20));
    try {
        parseJsonObject(resending.copy);
    } catch (const JsonError& error) {
        throw Error(Text::tr("Line %1 of the copy: %2.").arg(QString::number(error.line()), error.message()));
    }
}

QList<Endpoint> endpointsFor(Desk& desk, const Resending& resending, const JournalEntry& entry)
{
    store::Database& db = desk.db();
    const bool live = isLive(entry, db.mode());
    if (!resending.to.trimmed().isEmpty()) {
        const Endpoint endpoint = endpointAt(db, resending.to, resending.takesLive);
        if (live && !endpoint.takesLive)
            throw Error(
                Text::tr("%1 is a live event. Send it to an endpoint that takes those, or add --live.")
                    .arg(entry.id));
        return {endpoint};
    }
    QList<Endpoint> wanting = endpointsInUse(desk);
    wanting.removeIf([&](const Endpoint& endpoint) { return !endpoint.wants(entry.type, live); });
    return wanting;
}

QList<Errand> errandsFor(Desk& desk, const Resending& resending)
{
    if (resending.eventIds.size() > mostResent)
        throw Error(Text::tr("Up to %1 events can be sent again at a time.").arg(mostResent));
    if (!resending.copy.isEmpty())
        checkCopy(resending);
    QList<Outgoing> events;
    for (const QString& id : resending.eventIds)
        events << loadEvent(desk.db(), id.trimmed());
    std::ranges::sort(events, {}, [](const Outgoing& e) { return std::tuple(e.entry.created, e.seq); });

    QList<Errand> errands;
    for (Outgoing& event : events) {
        event.body = resending.copy.isEmpty() ? event.body : resending.copy;
        for (const Endpoint& endpoint : endpointsFor(desk, resending, event.entry))
            errands << Errand{event, recipientFor(desk, endpoint)};
    }
    if (errands.isEmpty())
        throw Error(Text::tr("No endpoint takes this. Give an address to send it to."));
    return errands;
}

} // namespace

QList<Transcript> resend(Desk& desk, const Resending& resending, const Progress& progress)
{
    if (desk.db().isReadOnly())
        throw store::ReadOnly();
    const QList<Errand> errands = errandsFor(desk, resending);
    QList<Transcript> transcripts;
    Poster poster(desk.realClock(), [&] { return progress(transcripts.size(), errands.size()); });
    for (const Errand& errand : errands) {
        const JournalEntry& entry = errand.event.entry;
        const Transcript sent =
            poster.send(webhookLetter(errand.recipient, errand.event.body, poster.now()))
                .about(resending.copy.isEmpty() ? Leg::Resent : Leg::Copy, entry.id, entry.customerId);
        desk.db().write([&] { store::addTranscript(desk.db(), sent); });
        transcripts << sent;
    }
    return transcripts;
}

QStringList curlCommands(Desk& desk, const Resending& resending)
{
    QStringList commands;
    for (const Errand& errand : errandsFor(desk, resending)) {
        const Letter letter = webhookLetter(errand.recipient, errand.event.body, desk.realClock()());
        QString command = printCommand(letter.body) + " | curl --globoff --data-binary @-";
        for (const char* name : {"content-type", "stripe-signature"})
            command += " -H " + shellWord(QString(name) + ": " + letter.headers[name]);
        commands << command + ' ' + shellWord(letter.url.toString(QUrl::FullyEncoded));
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

#include "services/fetcher.h"

#include "services/ingest.h"
#include "stripe/entry.h"
#include "stripe/readers.h"
#include "stripe/reads.h"

#include <QJsonDocument>

namespace billhook {

Fetcher::Fetcher(store::Database& db, Connection& connection, Progress progress)
    : m_db(db), m_connection(connection), m_progress(std::move(progress))
{
}

stripe::Reply Fetcher::call(stripe::Request request)
{
    if (!request.mostTries)
        request.mostTries = m_mostTries;
    return m_connection.call(m_db, request, [this] { return proceeds(); });
}

void Fetcher::greet()
{
    const auto account = store::pinnedAccount(m_db);
    if (!m_connection.isVerified() || !account || account->isSandbox)
        call(stripe::accountRequest());
}

Fetcher::Page Fetcher::read(const stripe::Request& request)
{
    Page page{.afterSeq = store::lastSeq(m_db)};
    const stripe::Reply reply = call(request);
    page.sentAt = reply.sentAt;
    page.next = stripe::nextPage(request, reply);
    for (const QJsonObject& object : stripe::objectsIn(reply)) {
        try {
            page.objects << stripe::readToTheEnd(object, std::bind_front(&Fetcher::call, this));
        } catch (const stripe::RequestError& error) {
            if (!error.isRefusal())
                throw;
            page.objects << object; // its partial list becomes a finding
        }
    }
    m_received += page.objects.size();
    return page;
}

void Fetcher::store(const Page& page)
{
    // Stripe lists the newest first.
    for (const QJsonObject& object : QList(page.objects.rbegin(), page.objects.rend())) {
        if (stripe::isEvent(object)) {
            m_events += file(object) ? 1 : 0;
        } else if (stripe::kindOfObject(object.value(u"object").toString())) {
            for (const QJsonObject& found : stripe::discountsIn(object) + QList{object})
                file(asVersion(found, page));
            ++m_objects;
        }
    }
}

QList<QJsonObject> Fetcher::readAll(const stripe::Request& listing)
{
    QList<QJsonObject> objects;
    for (std::optional request = listing; request;) {
        const Page page = read(*request);
        if (!page.objects.isEmpty())
            m_db.write([&] { store(page); });
        objects << page.objects;
        request = page.next;
    }
    return objects;
}

std::optional<QJsonObject> Fetcher::find(const store::ObjectKey& key)
{
    try {
        const auto request = stripe::objectRequest(key.kind, key.id);
        return request ? std::optional(readAll(*request).value(0)) : std::nullopt;
    } catch (const stripe::RequestError& error) {
        if (error.status != 404)
            throw;
        return std::nullopt;
    }
}

QJsonObject Fetcher::write(const stripe::Request& request)
{
    const qint64 afterSeq = store::lastSeq(m_db);
    stripe::Reply reply;
    try {
        reply = call(request);
    } catch (const stripe::RequestError& error) {
        m_writeIds << error.requestId;
        throw;
    }
    m_writeIds << reply.requestId;
    const std::optional<Kind> kind = stripe::kindOfObject(reply.json.value(u"object").toString());
    if (kind && reply.isReplay)
        return find({reply.json.value(u"id").toString(), *kind}).value_or(reply.json);
    if (kind)
        m_db.write([&] { store({.objects = {reply.json}, .sentAt = reply.sentAt, .afterSeq = afterSeq}); });
    return reply.json;
}

QStringList Fetcher::takeWriteIds()
{
    m_writeIds.removeAll(QString());
    return std::exchange(m_writeIds, {});
}

void Fetcher::presumeGone(const QJsonObject& object)
{
    file(stripe::presumedGone(asVersion(object, {.sentAt = now(), .afterSeq = store::lastSeq(m_db)})));
}

void Fetcher::reread(const store::ObjectKey& key)
{
    try {
        find(key);
    } catch (const stripe::RequestError& error) {
        if (!error.isRefusal())
            throw;
    }
}

/// A read is newer than all that was stored before it began, whatever the clocks say.
QJsonObject Fetcher::asVersion(const QJsonObject& object, const Page& page)
{
    const store::LastSecond known = store::lastSecondOf(m_db, object.value(u"id").toString(), page.afterSeq);
    return known.at >= page.sentAt ? stripe::readingOf(object, *known.at, known.entryIds)
                                   : stripe::readingOf(object, page.sentAt, {});
}

bool Fetcher::file(const QJsonObject& json)
{
    const JournalEntry entry = stripe::readEntry(json, m_db.mode());
    if (store::findEntry(m_db, entry.id))
        return false;
    const Receipt receipt = ingest(m_db, {entry, QJsonDocument(json).toJson(QJsonDocument::Compact),
                                          store::Arrival{m_connection.realTime(), Via::Sync}});
    if (receipt.outcome == Outcome::Failed)
        m_problems << Text::tr("%1 was kept, but not applied: %2").arg(entry.objectId, receipt.note);
    return true;
}

} // namespace billhook

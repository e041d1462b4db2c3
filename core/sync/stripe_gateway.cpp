#include "sync/stripe_gateway.h"

#include "base/log.h"
#include "mirror/ingest.h"
#include "stripe/entry.h"
#include "stripe/readers.h"
#include "stripe/reads.h"

#include <QJsonDocument>

namespace billhook {

StripeGateway::StripeGateway(store::Database& db, Connection& connection, Progress progress)
    : m_db(db), m_connection(connection), m_progress(std::move(progress))
{
}

stripe::Reply StripeGateway::call(stripe::Request request)
{
    if (!request.mostTries)
        request.mostTries = m_mostTries;
    return m_connection.call(m_db, request, [this] { return proceeds(); });
}

void StripeGateway::verifyAccount()
{
    const auto account = store::pinnedAccount(m_db);
    if (!m_connection.isVerified() || !account || account->isSandbox)
        call(stripe::accountRequest());
}

StripeGateway::Page StripeGateway::read(const stripe::Request& request)
{
    try {
        return readAsAsked(request);
    } catch (const stripe::RequestError& error) {
        const std::optional<stripe::Request> less = stripe::withoutTaxIds(request);
        if (error.status != 403 || (!less && !stripe::isOptional(request)))
            throw;
        logWorkaround(jobsLog(), "Reading " + request.path, error);
        return less ? readAsAsked(*less) : Page{.sentAt = now()};
    }
}

StripeGateway::Page StripeGateway::readAsAsked(const stripe::Request& request)
{
    if (!proceeds())
        throw stripe::Cancelled();
    const auto asked = findAhead(request);
    const Ahead ahead = asked == m_ahead.end() ? Ahead{request, store::lastSeq(m_db)}
                                               : m_ahead.takeAt(asked - m_ahead.begin());
    const stripe::Reply reply = ahead.reply ? ahead.reply([this] { return proceeds(); }) : call(request);
    Page page{.afterSeq = ahead.afterSeq};
    page.sentAt = reply.sentAt;
    page.next = stripe::nextPage(request, reply);
    for (QJsonObject& object : stripe::objectsIn(reply)) {
        page.taxIds << stripe::takeTaxIds(object);
        try {
            page.objects << stripe::readToTheEnd(object, std::bind_front(&StripeGateway::call, this));
        } catch (const stripe::RequestError& error) {
            if (!error.isRefusal())
                throw;
            page.objects << object; // its partial list becomes a finding
        }
    }
    m_received += page.objects.size();
    return page;
}

void StripeGateway::readAhead(stripe::Request request)
{
    request.mostTries = m_mostTries;
    if (m_connection.isVerified() && findAhead(request) == m_ahead.end())
        m_ahead << Ahead{request, store::lastSeq(m_db), m_connection.begin(request)};
}

QList<StripeGateway::Ahead>::iterator StripeGateway::findAhead(const stripe::Request& request)
{
    return std::ranges::find_if(m_ahead, [&](const Ahead& ahead) {
        return ahead.request.path == request.path && ahead.request.params == request.params;
    });
}

void StripeGateway::store(const Page& page)
{
    QList<QJsonObject> entries;
    // Stripe lists the newest first.
    for (const QJsonObject& object : QList(page.objects.rbegin(), page.objects.rend())) {
        if (stripe::isEvent(object)) {
            entries << object;
        } else if (stripe::kindOfObject(object.value(u"object").toString())) {
            for (const QJsonObject& found : stripe::discountsIn(object) + QList{object})
                entries << asVersion(found, page);
            ++m_objects;
        }
    }
    for (const QJsonObject& taxId : page.taxIds)
        entries << asVersion(taxId, page);
    file(entries);
}

QList<QJsonObject> StripeGateway::readAll(const stripe::Request& listing)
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

std::optional<QJsonObject> StripeGateway::find(const store::ObjectKey& key)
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

QJsonObject StripeGateway::write(const stripe::Request& request)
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

QStringList StripeGateway::takeWriteIds()
{
    m_writeIds.removeAll(QString());
    return std::exchange(m_writeIds, {});
}

void StripeGateway::presumeGone(const QJsonObject& object)
{
    file(QList{stripe::presumedGone(asVersion(object, {.sentAt = now(), .afterSeq = store::lastSeq(m_db)}))});
}

void StripeGateway::reread(const store::ObjectKey& key)
{
    try {
        find(key);
    } catch (const stripe::RequestError& error) {
        if (!error.isRefusal())
            throw;
    }
}

/// A read is newer than all that was stored before it began, whatever the clocks say.
QJsonObject StripeGateway::asVersion(const QJsonObject& object, const Page& page)
{
    const store::LastSecond known = store::lastSecondOf(m_db, object.value(u"id").toString(), page.afterSeq);
    return known.at >= page.sentAt ? stripe::readingOf(object, *known.at, known.entryIds)
                                   : stripe::readingOf(object, page.sentAt, {});
}

void StripeGateway::file(const QList<QJsonObject>& entries)
{
    QList<Delivery> fresh;
    QStringList ids;
    for (const QJsonObject& json : entries) {
        const JournalEntry entry = stripe::readEntry(json, m_db.mode());
        if (!ids.contains(entry.id))
            fresh << Delivery{entry, QJsonDocument(json).toJson(QJsonDocument::Compact),
                              store::Arrival{m_connection.realTime(), Via::Sync}};
        ids << entry.id;
    }
    fresh.removeIf([known = store::findEntries(m_db, ids)](const Delivery& one) {
        return known.contains(one.entry.id);
    });

    const QList<Receipt> receipts = ingestBatch(m_db, fresh);
    for (qsizetype i = 0; i < fresh.size(); ++i) {
        m_events += fresh[i].entry.isEvent() ? 1 : 0;
        if (receipts[i].outcome == Outcome::Failed)
            m_problems << Text::tr("%1 was kept, but not applied: %2")
                              .arg(fresh[i].entry.objectId, receipts[i].note);
    }
}

} // namespace billhook

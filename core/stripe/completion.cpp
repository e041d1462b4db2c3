#include "stripe/completion.h"

#include "billing/kind_info.h"
#include "stripe/readers.h"

#include <QJsonArray>

namespace billhook::stripe {
namespace {

bool isStub(const Version& version)
{
    const Record& record = recordOf(version.object);
    return record.deleted && !record.created;
}

void takeMissing(QJsonObject& json, const QJsonObject& older, const QStringList& keys)
{
    for (const QString& key : keys) {
        if (!json.contains(key) && older.contains(key))
            json[key] = older.value(key);
    }
}

/// A list that is cut short deletes nothing. Returns whether `older` had the whole of its own.
bool takeCutElements(QJsonObject& json, const QJsonObject& older, const QString& key)
{
    QJsonObject list = json.value(key).toObject();
    QJsonArray elements = list.value(u"data").toArray();
    QSet<QString> present;
    for (const QJsonValue element : std::as_const(elements))
        present << element[u"id"].toString();
    const QJsonArray earlier = older.value(key)[u"data"].toArray();
    for (const QJsonValue element : earlier) {
        if (!present.contains(element[u"id"].toString()))
            elements << element;
    }
    list["data"] = elements;
    list["has_more"] = list.value(u"total_count").toInteger(-1) != elements.size();
    json[key] = list;
    return older.contains(key) && !older.value(key)[u"has_more"].toBool();
}

} // namespace

bool mayLackDetail(const Version& version)
{
    const Record& record = recordOf(version.object);
    // A subscription has the items of its checkout, so only a one-time checkout needs its own.
    if (const auto* checkout = std::get_if<Checkout>(&version.object); checkout && !checkout->isOneTime())
        return isStub(version);
    return isStub(version) || record.partial || !infoOf(record.kind).omittedFromEvents.isEmpty();
}

Version completed(const QList<Version>& newestFirst)
{
    Version newest = newestFirst.first();
    if (newestFirst.size() == 1 || !mayLackDetail(newest))
        return newest;

    const Record record = recordOf(newest.object);
    bool stub = isStub(newest);
    bool cut = record.partial;
    for (const Version& older : newestFirst.mid(1)) {
        if (recordOf(older.object).deleted && !record.deleted)
            break; // the id's earlier life
        takeMissing(newest.json, older.json,
                    stub ? older.json.keys() : infoOf(record.kind).omittedFromEvents);
        stub = stub && isStub(older);
        cut = cut
              && !takeCutElements(newest.json, older.json, record.kind == Kind::Invoice ? "lines" : "items");
    }
    newest.object = readObject(record.kind, Fields(newest.json));
    recordOf(newest.object).stamp = record.stamp;
    return newest;
}

} // namespace billhook::stripe

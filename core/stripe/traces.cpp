#include "stripe/traces.h"

#include "stripe/reads.h"
#include "stripe/repayments.h"

#include <QJsonArray>

namespace billhook::stripe {
namespace {

constexpr auto actionKey = "billhook_action";
constexpr auto reasonKey = "billhook_reason";

} // namespace

bool Trace::showsIn(const QJsonObject& object, const QString& actionId) const
{
    if (isMark())
        return markIn(object).actionId == actionId && !isFailedRefund(object)
               && (statuses.isEmpty() || statuses.contains(object[u"status"].toString()));
    QJsonValue found = object;
    for (const QString& key : field.split('.'))
        found = found[key];
    return (found.toVariant().toString() == value) != differs;
}

Trace eventAbout(const QString& objectId, const QString& type, Instant since)
{
    Request events = eventsSince(since);
    events.params["type"] = type;
    return {events, "data.object.id", objectId};
}

Request marked(Request request, const Mark& mark)
{
    QJsonObject metadata = request.params.value(u"metadata").toObject();
    metadata[actionKey] = mark.actionId;
    if (!mark.reasonDigest.isEmpty())
        metadata[reasonKey] = mark.reasonDigest;
    request.params["metadata"] = metadata;
    return request;
}

Mark markIn(const QJsonObject& object)
{
    const QJsonValue metadata = object[u"metadata"];
    return {metadata[actionKey].toString(), metadata[reasonKey].toString()};
}

QJsonObject toJson(const Trace& trace)
{
    return {{"path", trace.read.path},  {"params", trace.read.params},
            {"field", trace.field},     {"value", trace.value},
            {"differs", trace.differs}, {"statuses", QJsonArray::fromStringList(trace.statuses)}};
}

Trace traceIn(const QJsonObject& json)
{
    return {Request{json[u"path"].toString(), json[u"params"].toObject()}, json[u"field"].toString(),
            json[u"value"].toString(), json[u"differs"].toBool(),
            json[u"statuses"].toVariant().toStringList()};
}

} // namespace billhook::stripe

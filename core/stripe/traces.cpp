#include "stripe/traces.h"

namespace billhook::stripe {
namespace {

constexpr auto markKey = "billhook_action";

} // namespace

bool Trace::showsIn(const QJsonObject& object, const QString& actionId) const
{
    if (isMark())
        return object[u"metadata"][markKey] == actionId;
    return (object[field].toString() == value) != differs;
}

Request marked(Request request, const QString& actionId)
{
    request.params["metadata"] = QJsonObject{{markKey, actionId}};
    return request;
}

QJsonObject toJson(const Trace& trace)
{
    return {{"path", trace.read.path},
            {"params", trace.read.params},
            {"field", trace.field},
            {"value", trace.value},
            {"differs", trace.differs}};
}

Trace traceIn(const QJsonObject& json)
{
    return {Request{json[u"path"].toString(), json[u"params"].toObject()}, json[u"field"].toString(),
            json[u"value"].toString(), json[u"differs"].toBool()};
}

} // namespace billhook::stripe

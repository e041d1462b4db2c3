#include "stripe/files/expanded.h"

#include "stripe/entry.h"
#include "stripe/readers.h"

#include <QJsonArray>

namespace billhook::stripe {
namespace {

/// A legacy plan only repeats the price beside it.
std::optional<Kind> kindToMirror(const QJsonValue& value)
{
    const QString name = value[u"object"].toString();
    return name == u"plan" || !value[u"id"].isString() ? std::nullopt : kindOfObject(name);
}

class ExpansionSearch {
public:
    explicit ExpansionSearch(bool isInEvent) : m_isInEvent(isInEvent) {}

    void lookInside(const QJsonObject& object)
    {
        for (auto field = object.begin(); field != object.end(); ++field) {
            if (field->isObject() || field->isArray())
                look(field.key(), *field, false);
        }
    }

    Expansions found;

private:
    void look(const QString& key, const QJsonValue& value, bool isListed)
    {
        const bool isList = value[u"object"] == "list";
        if (isList || value.isArray()) {
            const QJsonArray elements = (isList ? value[u"data"] : value).toArray();
            for (const QJsonValue element : elements)
                look(key, element, true);
            if (!m_isInEvent && value[u"has_more"].toBool() && kindToMirror(elements.at(0)))
                found.cutLists << key;
        } else if (value.isObject() && key != u"metadata") {
            lookInside(value.toObject());
            const std::optional<Kind> kind = kindToMirror(value);
            const bool comesAnyway =
                isListed || kind == Kind::Price || kind == Kind::Discount || kind == Kind::Coupon;
            if (kind && !(m_isInEvent && comesAnyway))
                found.objects << value.toObject();
        }
    }

    const bool m_isInEvent;
};

} // namespace

Expansions expansionsIn(const QJsonObject& record)
{
    const bool isInEvent = isEvent(record);
    ExpansionSearch search(isInEvent);
    // A reading that Billhook itself saved holds its object under `found`.
    search.lookInside(isInEvent ? record[u"data"][u"object"].toObject() : record[u"found"].toObject(record));
    return search.found;
}

} // namespace billhook::stripe

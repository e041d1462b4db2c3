#include "stripe/entry.h"

#include "base/error.h"
#include "crypto/digest.h"
#include "stripe/readers.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace billhook::stripe {
namespace {

constexpr qsizetype longestId = 255;
constexpr auto readingKind = "billhook.read";

bool isUsableName(const QJsonValue& value)
{
    const QString text = value.toString();
    return !text.isEmpty() && text.size() <= longestId
           && std::ranges::none_of(text, [](QChar c) { return c.category() == QChar::Other_Control; });
}

/// Also for what is ignored or unreadable, so that it can be found by its object and its customer.
void noteSubjects(JournalEntry& entry, const QJsonObject& object)
{
    const QJsonValue customer =
        object.value(u"object") == "customer" ? object.value(u"id") : object.value(u"customer");
    entry.objectId = object.value(u"id").toString().left(longestId);
    entry.customerId = (customer.isObject() ? customer[u"id"] : customer).toString().left(longestId);
}

std::optional<Ignored> reasonToIgnore(const QJsonObject& envelope, const JournalEntry& entry, bool mirrored,
                                      Mode mode)
{
    const QJsonValue live = envelope.value(u"livemode");
    if (envelope.value(u"object") == "v2.core.event")
        return Ignored::ThinEvent;
    if (live.isBool() && live.toBool() != (mode == Mode::Live))
        return Ignored::OtherMode;
    if (entry.isEvent() && !envelope.value(u"account").toString().isEmpty())
        return Ignored::ConnectedAccount;
    if (!mirrored)
        return Ignored::NotMirrored;
    const QJsonValue carried = envelope.value(u"data")[u"object"];
    const bool lacksId = carried.isObject() && (carried[u"id"].isUndefined() || carried[u"id"].isNull());
    if (lacksId || entry.type == u"invoice.upcoming" || entry.objectId.startsWith(u"upcoming_in"))
        return Ignored::NoId;
    return std::nullopt;
}

Version readVersion(const JournalEntry& entry, Kind kind, const Fields& fields)
{
    if (fields.has("object") && kindOfObject(fields.text("object")) != kind)
        fields.refuse("object", Text::tr("must be %1 in an event of this type").arg(nameOf(kind)));
    if (!isUsableName(fields.value("id")))
        fields.refuse("id", Text::tr("must be text of up to %1 characters").arg(longestId));

    // The payload of a deletion is often the last whole object, with no mark on it. A subscription
    // that is "deleted" has only ended, and its status says so.
    QJsonObject json = fields.json();
    const bool ended = kind == Kind::Subscription && fields.text("status") == u"canceled";
    if (entry.type.endsWith(u".deleted") && !ended)
        json["deleted"] = true;

    Version version;
    version.id = entry.id;
    version.json = json;
    version.object = readObject(kind, Fields(json, entry.isEvent() ? "data.object" : ""));
    version.isCreation = entry.type.endsWith(u".created");
    recordOf(version.object).stamp = {entry.isEvent() ? entry.id : QString(), entry.created};
    return version;
}

Version readEventVersion(const JournalEntry& entry, Kind kind, const Fields& event)
{
    const Fields data = event.object("data");
    if (!data.has("object"))
        data.refuse("object", Text::tr("is missing"));
    if (!event.time("created"))
        event.refuse("created", Text::tr("is missing"));
    Version version = readVersion(entry, kind, data.object("object"));
    version.previous = data.value("previous_attributes").toObject();
    return version;
}

/// Never throws: an event with a bad time is still kept.
MaybeInstant timeOfEvent(const QJsonObject& event)
{
    try {
        const QJsonValue created = event.value(u"created");
        return created.isString() ? fromIso(created.toString()) : Fields(event).time("created");
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

bool isEvent(const QJsonObject& json)
{
    const QJsonValue object = json.value(u"object");
    const bool saysSo =
        object == "event" || object == "v2.core.event" || (object.isUndefined() && json.contains(u"data"));
    return saysSo && isUsableName(json.value(u"id")) && isUsableName(json.value(u"type"));
}

QString digestIdOf(const QJsonObject& json)
{
    if (const QJsonValue kept = json[keptIdKey]; isUsableName(kept) && kept.toString().startsWith(u"sha256:"))
        return kept.toString();
    return "sha256:" + crypto::sha256(QJsonDocument(json).toJson(QJsonDocument::Compact)).toHex();
}

QJsonObject readingOf(const QJsonObject& object, Instant at, const QStringList& after)
{
    return {{"object", readingKind},
            {"created", toUnix(at)},
            {"after", QJsonArray::fromStringList(after)},
            {"found", object}};
}

QJsonObject presumedGone(QJsonObject reading)
{
    QJsonObject object = reading.value(u"found").toObject();
    object["deleted"] = true;
    if (object.value(u"object") == "subscription")
        object["status"] = "canceled";
    reading["found"] = object;
    reading["presumed"] = true;
    return reading;
}

JournalEntry readEntry(const QJsonObject& given, Mode mode)
{
    const bool isReading = given.value(u"object") == readingKind;
    const QJsonObject json = isReading ? given.value(u"found").toObject() : given;
    JournalEntry entry;
    std::optional<Kind> kind;
    if (isEvent(json)) {
        entry.id = json.value(u"id").toString();
        entry.type = json.value(u"type").toString();
        entry.created = timeOfEvent(json);
        noteSubjects(entry, json.value(u"data")[u"object"].toObject());
        kind = kindOfEvent(entry.type);
    } else if (json.value(u"object") == "event") {
        throw Error(Text::tr("an event needs an id and a type"));
    } else if (json.value(u"data")[u"object"].isObject()) {
        throw Error(Text::tr(R"(this looks like an event, but its "object" is not "event")"));
    } else if (json.value(u"object").isString() && isUsableName(json.value(u"id"))) {
        entry.id = digestIdOf(given);
        entry.created = isReading ? timeOfEvent(given) : std::nullopt;
        noteSubjects(entry, json);
        kind = kindOfObject(json.value(u"object").toString());
    } else if (json.contains(u"apps")) {
        throw Error(Text::tr("this is an apps file; load it in Settings, or with `billhook-cli apps apply`"));
    } else {
        throw Error(Text::tr(R"(not a Stripe event or object: it needs "id" and "object")"));
    }

    entry.saysLive = json.value(u"livemode").toBool();
    if (const auto ignored = reasonToIgnore(json, entry, kind.has_value(), mode)) {
        entry.outcome = Outcome::Ignored;
        entry.note = nameOf(*ignored);
        return entry;
    }
    try {
        const Fields fields(json);
        entry.version =
            entry.isEvent() ? readEventVersion(entry, *kind, fields) : readVersion(entry, *kind, fields);
        entry.version->after = isReading ? Fields(given).texts("after") : QStringList();
        entry.version->isPresumed = isReading && Fields(given).flag("presumed");
        entry.customerId = recordOf(entry.version->object).customerId;
    } catch (const Error& error) {
        entry.outcome = Outcome::Failed;
        entry.note = error.message();
    }
    return entry;
}

} // namespace billhook::stripe

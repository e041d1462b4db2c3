#include "fixes/draft.h"

#include "base/json.h"
#include "base/log.h"
#include "billing/versions/version_content.h"
#include "billing/words/words.h"
#include "crypto/digest.h"
#include "stripe/reads.h"

namespace billhook {
namespace {

stripe::RequestError errorForAnswerWithoutTrace(const stripe::Request& change)
{
    stripe::RequestError error(Text::tr("The answer to %1 does not show the change.").arg(change.path));
    error.mayHaveActed = true;
    return error;
}

} // namespace

QJsonObject FixExecution::write(stripe::Request request)
{
    const QString step = request.path + request.params.value(u"charge").toString() + request.idempotencyKey;
    request.idempotencyKey = entry.id + '-' + crypto::sha256(step.toUtf8()).toHex().left(12);
    return context.stripe().write(request);
}

stripe::Mark FixExecution::mark() const
{
    return {entry.id,
            fixNamed(entry.request.action).isCumulative ? digestOfReason(entry.reason, entry.id) : QString()};
}

std::optional<qint64> Draft::count(const QString& name, qint64 most) const
{
    if (!flag(name))
        return std::nullopt;
    const qint64 value = text(name).toLongLong();
    if (value < 1 || value > most)
        throw Error(Text::tr("The %1 must be a whole number from 1 to %2.").arg(name, QString::number(most)));
    return value;
}

MaybeInstant Draft::futureTime(const QString& name) const
{
    const MaybeInstant time = fromIso(text(name));
    if (flag(name) && !time)
        throw Error(Text::tr("\"%1\" is not a date. Write it as in 2027-01-31.").arg(text(name)));
    if (time && *time <= at)
        throw Error(Text::tr("%1 has passed.").arg(momentText(*time)));
    return time;
}

std::optional<QString> Draft::choice(const QString& name, const Choices& choices) const
{
    if (!flag(name))
        return std::nullopt;
    QStringList values;
    for (const Choice& one : choices)
        values << one.value;
    values.removeAll(QString());
    if (!values.contains(text(name)))
        throw Error(Text::tr("The %1 must be one of %2.").arg(name, values.join(", ")));
    return text(name);
}

QJsonObject Draft::reread(const store::ObjectKey& key)
{
    const std::optional<QJsonObject> json = context.stripe().find(key);
    if (!json)
        throw Error(Text::tr("Stripe has no %1 %2.").arg(inSentence(kindText(key.kind)), key.id));
    dependOn(*json);
    return *json;
}

QList<QJsonObject> Draft::readIfAllowed(const stripe::Request& read, const QString& noteIfRefused)
{
    try {
        return stripe::objectsIn(context.stripe().call(read));
    } catch (const stripe::RequestError& error) {
        if (!error.isRefusal())
            throw;
        if (error.code != u"invoice_upcoming_none")
            logWorkaround(fixesLog(), "Reading for a preview", error);
        if (!noteIfRefused.isEmpty() && !effect.notes.contains(noteIfRefused))
            effect.notes << noteIfRefused;
        return {};
    }
}

void Draft::dependOn(const QJsonValue& value)
{
    m_basis << (value.isObject() ? withoutVolatileUrls(value.toObject()) : value);
}

void Draft::prepare()
{
    const Target target = fixNamed(request.action).target;
    const Kind wanted = target == Target::Invoice ? Kind::Invoice : Kind::Subscription;
    const std::optional<Version> known = store::findNewest(db(), request.id);
    const std::optional<Kind> kind = known ? recordOf(known->object).kind : stripe::kindByPrefix(request.id);
    if ((target == Target::Subscription || target == Target::Invoice) && kind.value_or(wanted) == wanted)
        subjectJson = reread({request.id, wanted});
    learnSubject();
}

void Draft::learnSubject()
{
    const Fix& fix = fixNamed(request.action);
    db().read([&] { subject = subjectOf(db(), fix.target, request.id, text("app"), context.now()); });
    if (const QString obstacle = obstacleTo(fix, subject); !obstacle.isEmpty())
        throw Error(obstacle);
}

void Draft::show(const QString& what, const QString& before, const QString& after)
{
    if (before != after)
        effect.changes << Change{what, before, after};
}

void Draft::showAccessAfter(const Membership& member, const std::function<void()>& change)
{
    store::ObjectCache cache;
    const auto headline = [&] {
        AccessReader reader(db(), subject.now, &cache);
        // Whose a customer is may be the very thing that changes.
        const Membership whose =
            member.owner.appId.isEmpty() ? reader.memberships(member.customerId).first() : member;
        return verdictOn(reader.access(whose), reader.holdings(whose), reader.apps()).headline;
    };
    QString before;
    db().read([&] { before = headline(); });
    db().dryRun([&] {
        change();
        show(Text::tr("Access"), before, headline());
    });
}

void Draft::send(const stripe::Request& change, const stripe::Trace& trace, const AnswerCheck& check)
{
    sendWithReason([change](const QString&) { return change; }, trace, check);
}

void Draft::sendWithReason(const RequestWithReason& change, const stripe::Trace& trace,
                           const AnswerCheck& check)
{
    const stripe::Request plain = change({});
    dependOn(QJsonArray{plain.path, plain.params});
    const auto run = [=](FixExecution& execution) {
        const stripe::Request request = change(execution.entry.reason);
        const QJsonObject answer =
            execution.write(trace.isMark() ? stripe::marked(request, execution.mark()) : request);
        if (check)
            check(answer);
        if (!trace.showsIn(answer, execution.entry.id))
            throw errorForAnswerWithoutTrace(request);
    };
    then(run, toJson(trace));
}

void Draft::then(const std::function<void(FixExecution&)>& run, const QJsonObject& trace)
{
    m_steps << Step{run, trace};
}

QJsonArray Draft::traces() const
{
    QJsonArray traces;
    for (const Step& step : m_steps) {
        if (!step.trace.isEmpty())
            traces << step.trace;
    }
    return traces;
}

QString Draft::digest() const
{
    const QJsonObject all{{"request", QJsonArray{request.action, request.id, textsJson(request.options)}},
                          {"basis", m_basis},
                          {"amounts", amountsDrift ? QJsonValue() : toJson(effect).value(u"amounts")}};
    return crypto::sha256(compactText(all).toUtf8()).toHex().left(16);
}

stripe::Trace markOn(Kind kind, const QString& id)
{
    return {stripe::objectRequest(kind, id).value()};
}

stripe::Trace statusOf(Kind kind, const QString& id, const QString& status)
{
    return {stripe::objectRequest(kind, id).value(), "status", status};
}

} // namespace billhook

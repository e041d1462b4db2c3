#include "api/idempotency.h"

#include "base/json.h"
#include "base/refused.h"
#include "crypto/digest.h"
#include "store/replies.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace billhook::api {
namespace {

constexpr qsizetype longestIdempotencyKey = 255;

QString replyIdFor(const Caller& caller, const QByteArray& key)
{
    const QJsonArray scope{static_cast<int>(caller.kind), caller.user.appId, caller.user.id,
                           QString(key.toHex())};
    return crypto::sha256(QJsonDocument(scope).toJson(QJsonDocument::Compact)).toHex();
}

/// A failure that may pass is not kept, so that the same key can try again.
bool isFinal(const Answer& answer)
{
    return answer.status < 500 && answer.status != 429;
}

} // namespace

Answer answerOnce(Call& call, const Route& route, const std::function<Answer()>& answer)
{
    const QByteArray key = call.request.headers.value("idempotency-key");
    if (route.method != "POST" || key.isEmpty())
        return answer();
    if (key.size() > longestIdempotencyKey)
        throw InvalidInput(Text::tr("Idempotency-Key may have %1 characters.").arg(longestIdempotencyKey));

    // A lock and not a row, so that a crash leaves the key free.
    const QString id = replyIdFor(call.caller, key);
    WorkspaceLock running(call.db, "reply " + id);
    if (!running.tryFor({}))
        throw Refused(Refused::Because::Conflict,
                      Text::tr("A request with this Idempotency-Key is still running."),
                      {{"retry_after", 1}});

    const QString request =
        call.db.sealer().fingerprint(call.request.target + '\n' + call.request.body).toHex();
    if (const std::optional<store::KeptReply> kept = store::findReply(call.db, id, call.at)) {
        if (kept->request != request)
            throw Refused(Refused::Because::Conflict,
                          Text::tr("This Idempotency-Key was used for another request."));
        call.at = kept->at;
        Answer repeat =
            kept->body.isEmpty() ? answer() : Answer(parseJsonObject(kept->body.toUtf8()), kept->status);
        repeat.headers.emplace_back("Idempotent-Replayed", "true");
        return repeat;
    }

    Answer first;
    const auto answerAndKeep = [&] {
        first = answer();
        const bool isSecret = route.behavior == Route::Behavior::AnswersASecret && first.status == 200;
        const QString body = isSecret ? QString() : QJsonDocument(first.json).toJson(QJsonDocument::Compact);
        if (isFinal(first))
            call.note([&] {
                store::keepReply(call.db, id, {request, call.caller.user, call.at, first.status, body});
            });
    };
    // No transaction may stay open while Stripe or the keychain is asked.
    route.lane == Route::Lane::Store&& route.behavior == Route::Behavior::None ? call.db.write(answerAndKeep)
                                                                               : answerAndKeep();
    return first;
}

} // namespace billhook::api

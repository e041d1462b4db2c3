#include "stripe/answer.h"

#include "billing/words/payment_words.h"

#include <QRegularExpression>

namespace billhook::stripe {
namespace {

QString errorField(const Answer& answer, QStringView key)
{
    const QJsonValue error = answer.json ? answer.json->value(u"error") : QJsonValue();
    return error[u"type"].isString() ? error[key].toString() : QString();
}

bool isRateLimited(const Answer& answer)
{
    return answer.status == 429 || (answer.status == 400 && errorField(answer, u"code") == u"rate_limit");
}

/// Stripe quotes keys with their middle starred out, and a proxy may quote them whole.
QString withoutKeys(QString text, const QString& key)
{
    static const QRegularExpression anyKey(R"((?:sk|rk|rkcs)_(?:test|live)_[\w*]+)");
    return text.replace(key, "[key]").replace(anyKey, "[key]");
}

/// Empty unless a bank declined a payment.
QString declineCodeIn(const Answer& answer)
{
    const QString code = errorField(answer, u"code");
    if (errorField(answer, u"type") != u"card_error")
        return {};
    if (code.endsWith(u"_requires_action"))
        return "authentication_required";
    const QString detail = errorField(answer, u"decline_code");
    return detail.isEmpty() ? code : detail;
}

QString adviceFor(const Answer& answer, const QString& asked, const QString& host)
{
    if (answer.status == 0)
        return Text::tr("Stripe cannot be reached at %1 (%2). Check the connection, and try again.")
            .arg(host, answer.networkProblem);
    if (answer.status < 500 && !answer.isStripes())
        return Text::tr("What answered at %1 (%2) is not Stripe's API. Check STRIPE_API_BASE and any proxy.")
            .arg(host)
            .arg(answer.status);
    if (answer.status == 401)
        return Text::tr("Stripe does not accept the key: it is wrong, expired or revoked. Copy a current one "
                        "from Developers > API keys in Stripe's Dashboard.");
    if (answer.status == 403)
        return Text::tr("The key has no permission for %1. Grant it under Developers > API keys in Stripe's "
                        "Dashboard.")
            .arg(asked);
    if (isRateLimited(answer))
        return Text::tr("Stripe is limiting this account's requests (429). Try again in a minute.");
    if (answer.status >= 500)
        return Text::tr("Stripe failed at %1 (%2). Try again later.").arg(asked).arg(answer.status);
    return Text::tr("Stripe refused %1.").arg(asked);
}

} // namespace

bool Answer::isStripes() const
{
    if (status / 100 == 2)
        return json && !json->value(u"object").toString().isEmpty();
    return status >= 400 && !errorField(*this, u"type").isEmpty();
}

bool Answer::isWorthRetrying() const
{
    if (status != 0 && !shouldRetry.isEmpty())
        return shouldRetry == "true";
    return status == 0 || status / 100 == 2 || status == 409 || status >= 500 || isRateLimited(*this);
}

Answer withAccountFromRefusal(Answer answer, const Request& request)
{
    static const QRegularExpression named(R"(on account '(acct_\w+)')");
    if (answer.status != 403 || request.path != u"account")
        return answer;
    if (const QRegularExpressionMatch match = named.match(errorField(answer, u"message")); match.hasMatch()) {
        answer.status = 200;
        answer.json =
            QJsonObject{{"object", "account"}, {"id", match.captured(1)}, {accountRefusedKey, true}};
    }
    return answer;
}

RequestError errorFor(const Answer& answer, const Request& request, const Credentials& credentials)
{
    QStringList sentences{
        adviceFor(answer, request.method + " /v1/" + request.path, credentials.base.authority())};
    if (const QString said = errorField(answer, u"message"); !said.isEmpty() && answer.status != 401)
        sentences << Text::tr("Stripe says: %1").arg(withoutKeys(said, credentials.key).left(500));
    if (const QString decline = declineCodeIn(answer); !decline.isEmpty())
        sentences = QStringList{Text::tr("The card was declined: %1.").arg(inSentence(declineText(decline)))};
    if (!answer.requestId.isEmpty())
        sentences << '(' + answer.requestId.left(64) + ')';

    RequestError error(withoutKeys(sentences.join(' '), credentials.key));
    error.status = answer.isStripes() || answer.status >= 500 ? answer.status : 0;
    error.mayHaveActed = error.status / 100 != 4 && !answer.neverConnected;
    error.code = errorField(answer, u"code");
    error.param = errorField(answer, u"param");
    error.requestId = answer.requestId;
    return error;
}

} // namespace billhook::stripe

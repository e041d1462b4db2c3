#include "workbench/check/guards.h"

#include "crypto/digest.h"
#include "workspace/secrets.h"

namespace billhook::workbench {
namespace {

Scenario signUp()
{
    return {.name = "sign-up", .steps = {Step{.kind = StepKind::Subscribe}}};
}

OutgoingRequest forged(const Recipient& recipient, const QJsonObject& event, Forgery forgery, Instant now)
{
    const QByteArray secret = forgery == Forgery::WrongSecret ? "whsec_not_the_one" : recipient.secret;
    OutgoingRequest request =
        webhookRequestFor({recipient.url, secret}, bodyOf(event),
                          now - std::chrono::hours(forgery == Forgery::OldTimestamp ? 1 : 0));
    request.secret = recipient.secret;
    if (forgery == Forgery::NoHeader)
        request.headers.remove("stripe-signature");
    if (forgery == Forgery::AlteredBody)
        request.body.replace(R"("pending_webhooks": 0)", R"("pending_webhooks": 1)");
    return request;
}

std::pair<QString, QString> whyAllAreRefused(int status)
{
    if (status / 100 == 3 || status == 404 || status == 405)
        return {"address", Text::tr("The address is not the handler's. Stripe follows no redirect either.")};
    if (status / 100 != 4)
        return {"refusal", Text::tr("The handler fails on every event. Look in the app's log.")};
    return {
        "secret",
        Text::tr(
            "It parses the body before it checks the signature, or its signing secret is another. Give "
            "Billhook that secret: with the endpoint if this address is a saved one, and otherwise in %1.")
            .arg(forwardSecretVariable)};
}

} // namespace

CheckResult checkSignedEvents(Harness& harness)
{
    const Script script = harness.record(signUp());
    const Trace trace = harness.run(script, harness.trialOf(script, {}), ObserveWhen::AtTheEnd);
    if (trace.refused.size() < trace.answers.size())
        return {};
    const DeliveryAttempt& answer = trace.answers.first();
    const auto [cause, advice] = whyAllAreRefused(answer.status);
    return {.mark = Mark::Failed,
            .message = Text::tr("The handler took none of a sign-up's events: %1.").arg(answerText(answer)),
            .cause = cause,
            .advice = advice,
            .sequence = {SentEvent{1, script.events.first()[u"type"].toString(), {}, answer.status}}};
}

QString titleOf(Forgery forgery)
{
    const std::array titles{Text::tr("A wrong secret is refused"), Text::tr("A missing signature is refused"),
                            Text::tr("An altered body is refused"), Text::tr("An old signature is refused")};
    return titles.at(static_cast<size_t>(forgery));
}

CheckResult checkForgery(Harness& harness, Forgery forgery)
{
    Player player = harness.newPlayer();
    CheckResult result;
    const Events events = harness.play(player, signUp(), 0);
    for (qsizetype i = 0; i < events.size(); ++i) {
        const DeliveryAttempt answer =
            harness.sender()
                .send(forged(harness.recipient(), events[i], forgery, harness.sender().now()))
                .attempt;
        if (answer.status < 400 && result.sequence.isEmpty()) {
            result.message =
                (answer.status == 0 ? Text::tr("The handler crashed or hung up on a forged event: %1.")
                                    : Text::tr("The handler did not refuse a forged event: %1."))
                    .arg(answerText(answer));
            result.sequence << SentEvent{i + 1, events[i][u"type"].toString(), nameOf(forgery),
                                         answer.status};
        }
    }
    if (const ReportedTier reported = harness.tierAfterLag(player);
        harness.plans().app.tierRank(reported.tier) > 0) {
        result.message += ' ' + Text::tr("After a forged sign-up, the app says %1.").arg(reported.text());
        result.believed = reported.word;
        result.right = harness.plans().app.freeTier().id;
    }
    if (result.message.isEmpty())
        return result;
    result.mark = Mark::Failed;
    result.message = result.message.trimmed();
    result.cause = "signature";
    result.advice = Text::tr("Anyone could give themselves a plan. Before anything else, pass the raw body "
                             "and the Stripe-Signature header to the SDK's constructEvent, with its usual "
                             "tolerance, and answer 400 if that fails.");
    if (result.believed.isEmpty() && result.sequence.first().status == 0)
        result.advice = Text::tr("Catch the error of the signature check, and answer 400.");
    return result;
}

CheckResult checkUnknownEvent(Harness& harness)
{
    const QString type = "billhook.novelty.created";
    const QString tail = crypto::randomBytes(12).toHex();
    QJsonObject event = harness.record(signUp()).events.first();
    event["type"] = type;
    event["data"] =
        QJsonObject{{"object", QJsonObject{{"id", "nov_" + tail}, {"object", "billhook.novelty"}}}};

    const DeliveryAttempt answer =
        harness.sender()
            .send(webhookRequestFor(harness.recipient(), bodyOf(event), harness.sender().now()))
            .attempt;
    if (answer.succeeded())
        return {};
    return {.mark = Mark::Failed,
            .message =
                Text::tr("The handler refused a type that it does not know: %1.").arg(answerText(answer)),
            .cause = "unknown_event",
            .advice = Text::tr("Stripe adds types, and disables an endpoint that keeps failing. Answer 200 "
                               "to whatever is not handled."),
            .sequence = {SentEvent{1, type, {}, answer.status}}};
}

} // namespace billhook::workbench

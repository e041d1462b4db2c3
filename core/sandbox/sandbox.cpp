#include "sandbox/sandbox.h"

#include "sandbox/event_capture.h"
#include "sandbox/life/clock.h"
#include "sandbox/pages/page.h"
#include "sandbox/routes/routes.h"

#include <QJsonDocument>
#include <QLocale>
#include <QScopeGuard>
#include <QScopedValueRollback>

namespace billhook::sandbox {
namespace {

http::Response jsonResponse(int status, const QJsonObject& json)
{
    return {
        status, QJsonDocument(json).toJson(QJsonDocument::Compact), {{"Content-Type", "application/json"}}};
}

http::Response errorResponse(const ApiError& error)
{
    Resource fields{{"type", error.type}, {"message", error.message()}};
    for (const auto& [key, value] : {std::pair("param", error.param), std::pair("code", error.code)})
        fields.set(key, value.isEmpty() ? QJsonValue() : value);
    if (error.type == u"card_error")
        fields.set("decline_code", "generic_decline");
    return jsonResponse(error.status, {{"error", fields.json()}});
}

http::Response rateRefusal()
{
    http::Response response = errorResponse(ApiError("Request rate limit exceeded.", {}, "rate_limit", 429));
    response.headers.emplace_back("Stripe-Rate-Limited-Reason", "global-rate");
    return response;
}

void checkCaller(const http::Request& request)
{
    const QByteArray given = request.headers.value("authorization");
    const QByteArray key = given.startsWith("Basic ") ? QByteArray::fromBase64(given.mid(6)) : given.mid(7);
    if (!key.startsWith("sk_test_") && !key.startsWith("rk_test_"))
        throw ApiError("Invalid API Key provided. The sandbox takes any key that begins with sk_test_.", {},
                       {}, 401);
    // API versions with the same release name only add to each other.
    if (!request.headers.value("stripe-version", currentVersion).endsWith(".endive"))
        throw ApiError(
            QString("Invalid Stripe-Version: the sandbox's API speaks only %1.").arg(currentVersion));
    if (request.headers.value("content-type").contains("json"))
        throw ApiError(
            "Invalid request: send the parameters as application/x-www-form-urlencoded, not JSON.");
}

} // namespace

Sandbox::Sandbox(quint32 seed, qint64 start, Clock realTime, Shape shape)
    : m_store(seed, start), m_realTime(std::move(realTime)), m_shape(shape)
{
}

void Sandbox::change(const std::function<void(ObjectStore&)>& work)
{
    auto undo = qScopeGuard([this, before = m_store.mark()] { m_store.rollBack(before); });
    work(m_store);
    undo.dismiss();
    const Resources changed = m_store.commit();
    if (onCommit)
        onCommit(changed);
}

void Sandbox::tick()
{
    change([this](ObjectStore& store) { advanceClock(store, toUnix(m_realTime()) + secondsAhead); });
    m_idempotent.removeIf(
        [this](const auto& entry) { return entry.value().at < toUnix(m_realTime()) - day; });
}

http::Response Sandbox::handle(const http::Request& request)
{
    change([this](ObjectStore& store) { advanceClock(store, toUnix(m_realTime()) + secondsAhead); });
    const QString requestId = "req_" + QString::number(QRandomGenerator::global()->generate64(), 36);
    const bool isPage = request.path.startsWith(u"/checkout/") || request.path.startsWith(u"/portal/");
    http::Response response = isPage ? handlePage(request) : handleApi(request, requestId);
    const QString date =
        QLocale::c().toString(toUtc(fromUnix(m_store.now())), u"ddd, dd MMM yyyy HH:mm:ss 'GMT'");
    response.headers << std::pair<QByteArray, QByteArray>("Date", date.toLatin1())
                     << std::pair<QByteArray, QByteArray>("Request-Id", requestId.toLatin1());
    response.headers.emplace_back("Stripe-Version", currentVersion);
    response.headers.emplace_back("Billhook-Sandbox", "true");
    if (!limitsRate)
        response.headers.emplace_back("Billhook-Rate-Limit", "none");
    return response;
}

bool Sandbox::isTooFast()
{
    constexpr int mostInASecond = 25;
    if (const Instant now = m_realTime(); std::exchange(m_second, now) != now)
        m_requestsInSecond = 0;
    return ++m_requestsInSecond > mostInASecond;
}

http::Response Sandbox::handleApi(const http::Request& request, const QString& requestId)
{
    if (limitsRate && isTooFast())
        return rateRefusal();
    const QByteArray key = request.method == "POST" ? request.headers.value("idempotency-key") : QByteArray();
    const QScopedValueRollback cause(
        m_store.request,
        Resource{{"id", requestId}, {"idempotency_key", key.isEmpty() ? QJsonValue() : QString(key)}});
    try {
        checkCaller(request);
        const Form form = parseForm(request.query + '&' + request.body);
        const QByteArray asked =
            (request.path + '\n' + form.keys().join('\n') + '\n' + form.values().join('\n')).toUtf8();
        if (const auto known = m_idempotent.constFind(key); known != m_idempotent.cend()) {
            ApiError reused("Keys for idempotent requests can only be used with the same parameters they "
                            "were first used with.");
            reused.type = "idempotency_error";
            http::Response replay = known->request == asked ? known->response : throw ApiError(reused);
            replay.headers.emplace_back("Idempotent-Replayed", "true");
            return replay;
        }
        // A request that was refused as invalid throws, and so is not remembered.
        http::Response response = run(request, form);
        if (!key.isEmpty())
            m_idempotent.insert(key, {asked, response, toUnix(m_realTime())});
        return response;
    } catch (const ApiError& error) {
        return errorResponse(error);
    }
}

http::Response Sandbox::run(const http::Request& request, const Form& form)
{
    http::Response response;
    change([&](ObjectStore& store) {
        const ObjectStore::Mark before = store.mark();
        Call call{.store = store, .params = Params(form), .path = request.path, .baseUrl = baseUrl};
        QStringList expansions;
        for (const Params& path : call.params["expand"].list())
            expansions << path.text();
        const EventCapture capture(store, call.params["sandbox"]);
        try {
            QJsonObject json = render(store, dispatch(request.method, call), m_shape);
            for (const QString& path : std::as_const(expansions))
                json = expanded(store, json, path);
            capture.addEventsTo(json);
            response = jsonResponse(200, json);
        } catch (const ApiError& error) {
            if (error.type != u"card_error")
                throw;
            if (!error.keepsChanges)
                store.rollBack(before);
            response = errorResponse(error);
        }
        call.params.refuseUnread();
        secondsAhead += store.now() - before.now;
    });
    return response;
}

http::Response Sandbox::handlePage(const http::Request& request)
{
    try {
        const Form form = request.method == "POST" ? parseForm("posted&" + request.body) : Form();
        const auto page = request.path.startsWith(u"/portal/") ? portalPage : checkoutPage;
        http::Response response;
        change([&](ObjectStore& store) { response = page(store, request.path.section('/', 2), form); });
        return response;
    } catch (const ApiError& error) {
        return htmlPage("That did not work", "<p role=alert>" + error.message().toHtmlEscaped() + "</p>",
                        error.status);
    }
}

} // namespace billhook::sandbox

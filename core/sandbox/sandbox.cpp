#include "sandbox/sandbox.h"

#include "sandbox/api_request.h"
#include "sandbox/clock.h"
#include "sandbox/pages/page.h"

#include <QLocale>
#include <QScopeGuard>
#include <QScopedValueRollback>

namespace billhook::sandbox {
namespace {

using Page = http::Response (*)(ObjectStore&, const QString&, const Params&);

Page pageAt(const QString& path)
{
    static const QHash<QString, Page> pages{{"checkout", checkoutPage}, {"portal", portalPage},
                                            {"invoice", invoicePage},   {"invoice_pdf", invoicePdfLink},
                                            {"files", invoicePdf},      {"authenticate", authenticationPage}};
    return pages.value(path.section('/', 1, 1));
}

http::Response showPage(ObjectStore& store, Page page, const http::Request& request)
{
    const QString id = request.path.section('/', 2);
    const Params form(request.method == "POST" ? parseForm(request.body) : Form());
    if (request.method == "POST")
        form["outcome"].required();
    const ObjectStore::OnClock onItsClock(store, store.find(id).text("_clock"));
    http::Response response = page(store, id, form);
    advanceClock(store, store.now());
    return response;
}

QString newRequestId()
{
    return "req_" + QString::number(QRandomGenerator::global()->generate64(), 36);
}

} // namespace

Sandbox::Sandbox(quint32 seed, qint64 start, Clock realTime, Versions versions)
    : m_store(seed, start), m_realTime(std::move(realTime)), m_versions(std::move(versions))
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
    const Page page = pageAt(request.path);
    if (!page && limitsRate && isTooFast())
        return fail(request, 429);
    const QString requestId = newRequestId();
    http::Response response;
    try {
        if (page)
            change([&](ObjectStore& store) { response = showPage(store, page, request); });
        else
            response = handleApi(request, requestId);
    } catch (const ApiError& error) {
        if (onRefusal)
            onRefusal(request, error);
        response = page ? htmlPage("That did not work", alertHtml(error.message()), error.status)
                        : errorResponse(m_store, error);
    }
    return withHeaders(response, request, requestId);
}

http::Response Sandbox::fail(const http::Request& request, int status) const
{
    const bool isLimit = status == 429;
    ApiError error(isLimit ? "Request rate limit exceeded." : "An unknown error occurred.", {},
                   isLimit ? "rate_limit" : "", status);
    if (!isLimit)
        error.type = "api_error";
    http::Response response = errorResponse(m_store, error);
    if (isLimit)
        response.headers.emplace_back("Stripe-Rate-Limited-Reason", "global-rate");
    return withHeaders(response, request, newRequestId());
}

http::Response Sandbox::withHeaders(http::Response response, const http::Request& request,
                                    const QString& requestId) const
{
    const QString date =
        QLocale::c().toString(toUtc(fromUnix(m_store.now())), u"ddd, dd MMM yyyy HH:mm:ss 'GMT'");
    response.headers.emplace_back("Date", date.toLatin1());
    response.headers.emplace_back("Request-Id", requestId.toLatin1());
    response.headers.emplace_back(
        "Stripe-Version", request.headers.value("stripe-version", m_versions.answers.name().toLatin1())
                              .left(100)
                              .toPercentEncoding("; ="));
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
    const QByteArray key = request.method == "POST" ? request.headers.value("idempotency-key") : QByteArray();
    const QScopedValueRollback cause(m_store.request,
                                     Resource{{"id", requestId}, {"idempotency_key", textOrNull(key)}});
    ApiRequest apiRequest(m_store, request, m_versions);
    if (const auto known = m_idempotent.constFind(key); known != m_idempotent.cend()) {
        ApiError reused("Keys for idempotent requests can only be used with the same parameters they were "
                        "first used with.");
        reused.type = "idempotency_error";
        http::Response replay =
            known->request == apiRequest.identity() ? known->response : throw ApiError(reused);
        replay.headers.emplace_back("Idempotent-Replayed", "true");
        return replay;
    }
    // A request that was refused as invalid throws, and so is not remembered.
    http::Response response;
    change([&, before = m_store.now()](ObjectStore& store) {
        response = apiRequest.run();
        secondsAhead += store.now() - before;
    });
    if (!key.isEmpty())
        m_idempotent.insert(key, {apiRequest.identity(), response, toUnix(m_realTime())});
    return response;
}

} // namespace billhook::sandbox

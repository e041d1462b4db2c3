#include "sandbox/api/keys.h"

#include "crypto/digest.h"

#include <QRegularExpression>

namespace billhook::sandbox {
namespace {

QString digitsFor(const QString& id)
{
    return crypto::sha256(id.toUtf8()).toHex().left(32);
}

QByteArray keyOf(const http::Request& request)
{
    const QByteArray given = request.headers.value("authorization");
    return given.startsWith("Basic ") ? QByteArray::fromBase64(given.mid(6)).split(':').first()
                                      : given.mid(7);
}

Form authorizedInBrowser(const http::Request& request, const QString& route, Form form)
{
    static const QRegularExpression open(R"(^POST /v1/(tokens|payment_methods)$| /v1/payment_pages/)");
    static const QRegularExpression ofIntent(
        R"(^(GET /v1/\w+_intents/{id}|POST /v1/\w+_intents/{id}/confirm)$)");
    if (!route.contains(open) && !route.contains(ofIntent))
        throw ApiError("This API call cannot be made with a publishable API key. Use a secret key.", {},
                       "secret_key_required", 403);
    if (route.contains(ofIntent)
        && form.take("client_secret") != clientSecretOf(request.path.section('/', 3, 3)))
        throw ApiError("The client_secret provided does not match the client_secret of this intent.",
                       "client_secret");
    return form;
}

} // namespace

void requireKey(const http::Request& request)
{
    const QByteArray key = keyOf(request);
    const bool isForStream = key.startsWith("mes_test_") && request.path.endsWith(u"/meter_event_stream");
    if (!key.startsWith("sk_test_") && !key.startsWith("rk_test_") && !key.startsWith("pk_test_")
        && !isForStream)
        throw ApiError("Invalid API Key provided. The sandbox takes any key that begins with sk_test_.", {},
                       {}, 401);
}

Form authorized(const http::Request& request, const QString& route, Form form)
{
    const QByteArray key = keyOf(request);
    if (key.startsWith("pk_test_"))
        return authorizedInBrowser(request, route, form);
    if (request.headers.contains("stripe-account") && request.headers["stripe-account"] != accountId)
        throw ApiError::unsupported("Connect, and so the header Stripe-Account,");
    // Reading the account is the permission that restricted keys most often lack.
    if (key.startsWith("rk_test_") && !key.endsWith("_all") && route == u"GET /v1/account")
        throw ApiError(
            QString("The provided key does not have the required permissions for this endpoint on "
                    "account '%1'. Having the 'rak_accounts_kyc_basic_read' permission would allow "
                    "this request to continue.")
                .arg(accountId),
            {}, {}, 403);
    return form;
}

QString clientSecretOf(const QString& id)
{
    return id + "_secret_" + digitsFor(id).left(24);
}

QString signingSecretOf(const QString& endpointId)
{
    return "whsec_" + digitsFor(endpointId);
}

} // namespace billhook::sandbox

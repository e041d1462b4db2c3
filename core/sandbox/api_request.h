#pragma once

#include "http/message.h"
#include "sandbox/api/params.h"
#include "sandbox/api/render.h"

namespace billhook::sandbox {

/// One request to the API, checked as Stripe checks it before anything is done.
class ApiRequest {
public:
    /// Throws an ApiError for a wrong key, route, version or parameter.
    ApiRequest(ObjectStore& store, const http::Request& request, Versions versions);

    /// What must be the same when an idempotency key is used again.
    QByteArray identity() const;
    /// Carries it out. A declined payment is an answer too, and any other refusal throws.
    http::Response run();

private:
    QString testClockId() const;
    http::Response runOnItsClock();

    ObjectStore& m_store;
    QString m_path;
    std::optional<ApiVersion> m_asked;
    Versions m_versions;
    QString m_route;
    QStringList m_ids;
    Form m_form;
    QHash<QString, QString> m_sentAs;
};

/// The parameters in a request's query and body.
Form formOf(const http::Request& request);
http::Response errorResponse(const ObjectStore& store, const ApiError& error, const ApiVersion& version = {});

} // namespace billhook::sandbox

#pragma once

#include "http/message.h"
#include "sandbox/object_store.h"
#include "sandbox/params.h"

// The hosted pages. An empty form renders the page. Otherwise the form's `outcome` field says what to do.
namespace billhook::sandbox {

http::Response checkoutPage(ObjectStore& store, const QString& sessionId, const Form& form);
http::Response portalPage(ObjectStore& store, const QString& sessionId, const Form& form);

/// `body` is HTML, and `title` is text.
http::Response htmlPage(const QString& title, const QString& body, int status = 200);
http::Response redirectTo(const QString& url);
QString buttonHtml(const QString& outcome, const QString& label);
QString rowHtml(const QString& left, const QString& right);
QString linkHtml(const QString& url, const QString& label);
QString amountText(qint64 amount, const Resource& inCurrencyOf);

} // namespace billhook::sandbox

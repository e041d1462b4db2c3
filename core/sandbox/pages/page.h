#pragma once

#include "http/message.h"
#include "sandbox/api/params.h"
#include "sandbox/object_store.h"

// The hosted pages. With no `outcome` in the form they are shown. Otherwise the outcome says what to do.
namespace billhook::sandbox {

http::Response checkoutPage(ObjectStore& store, const QString& sessionId, const Params& form);
http::Response portalPage(ObjectStore& store, const QString& sessionId, const Params& form);
http::Response invoicePage(ObjectStore& store, const QString& invoiceId, const Params& form);
/// An invoice's `invoice_pdf`, which like Stripe's redirects to the file.
http::Response invoicePdfLink(ObjectStore& store, const QString& invoiceId, const Params& form);
http::Response invoicePdf(ObjectStore& store, const QString& invoiceId, const Params& form);
/// 3-D Secure, for an intent or a Checkout Session.
http::Response authenticationPage(ObjectStore& store, const QString& id, const Params& form);
/// Goes on with a checkout whose buyer has answered 3-D Secure.
http::Response resumeCheckout(ObjectStore& store, Resource session, bool isAuthenticated);

/// Runs `act`. If that is refused, undoes it as a request would be, and shows `page` with the reason.
http::Response orPageWithAlert(ObjectStore& store, const std::function<http::Response()>& act,
                               const std::function<http::Response(const QString& alertHtml)>& page);

/// `body` is HTML, and the other arguments here are text.
http::Response htmlPage(const QString& title, const QString& body, int status = 200);
http::Response redirectTo(const QString& url);
QString alertHtml(const QString& text);
QString buttonHtml(const QString& outcome, const QString& label);
QString fieldHtml(const QString& name, const QString& label, const QString& value);
QString hiddenHtml(const QString& name, const QString& value);
/// A field for a test card's number, which offers the common ones.
QString cardFieldHtml(const QString& value = {});
QString rowHtml(const QString& left, const QString& right);
QString linkHtml(const QString& url, const QString& label);
/// An invoice's lines, discounts, taxes and total.
QString billHtml(const Resource& invoice);
QString amountText(qint64 amount, const Resource& inCurrencyOf);
/// Such as `$9.00 a month`.
QString priceText(const Resource& price, qint64 quantity, const QString& currency);
QString dateText(qint64 time);

} // namespace billhook::sandbox

#pragma once

#include <QByteArray>

namespace billhook::crypto {

QByteArray sha256(QByteArrayView data);

QByteArray hmacSha256(QByteArrayView key, QByteArrayView data);

QByteArray randomBytes(int count);

/// Takes the same time wherever the two differ, so that timing gives away nothing of a signature.
bool equalInConstantTime(QByteArrayView a, QByteArrayView b);

} // namespace billhook::crypto

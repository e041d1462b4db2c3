#pragma once

#include <QByteArray>

namespace billhook::crypto {

/// Call at program start. Otherwise OpenSSL frees itself at exit, while threads may still be using it.
void startUp();

QByteArray sha256(QByteArrayView data);

QByteArray hmacSha256(QByteArrayView key, QByteArrayView data);

QByteArray randomBytes(int count);

/// Takes the same time wherever the inputs differ, so that timing reveals nothing of a signature.
bool equalInConstantTime(QByteArrayView a, QByteArrayView b);

} // namespace billhook::crypto

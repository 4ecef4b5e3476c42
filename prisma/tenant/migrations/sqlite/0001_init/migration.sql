-- CreateTable
CREATE TABLE "Device" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "name" TEXT NOT NULL,
    "nameFolded" TEXT NOT NULL,
    "serialNumber" TEXT,
    "serialNumberFolded" TEXT,
    "type" TEXT,
    "typeFolded" TEXT,
    "location" TEXT,
    "locationFolded" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Job" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "name" TEXT NOT NULL,
    "nameFolded" TEXT NOT NULL,
    "customer" TEXT,
    "customerFolded" TEXT,
    "notes" TEXT,
    "notesFolded" TEXT,
    "status" TEXT NOT NULL,
    "priority" INTEGER NOT NULL,
    "amount" BIGINT,
    "urgent" BOOLEAN NOT NULL,
    "dueDate" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Order" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "number" INTEGER NOT NULL,
    "customer" TEXT,
    "customerFolded" TEXT,
    "state" TEXT,
    "stateFolded" TEXT,
    "taxCode" TEXT,
    "taxCodeFolded" TEXT,
    "items" TEXT NOT NULL,
    "itemsFolded" TEXT NOT NULL,
    "subtotal" BIGINT NOT NULL,
    "taxRate" TEXT,
    "tax" BIGINT NOT NULL,
    "total" BIGINT NOT NULL,
    "confirmation" TEXT NOT NULL,
    "confirmationFolded" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "OrderLine" (
    "orderId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "orderVersion" INTEGER NOT NULL,
    "item" TEXT NOT NULL,
    "quantity" INTEGER NOT NULL,
    "unitPrice" BIGINT NOT NULL,

    PRIMARY KEY ("orderId", "position"),
    CONSTRAINT "OrderLine_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "OrderCounter" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "last" INTEGER NOT NULL
);

-- CreateTable
CREATE TABLE "RecordChange" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "at" DATETIME NOT NULL,
    "actor" TEXT NOT NULL,
    "actorFolded" TEXT NOT NULL,
    "resource" TEXT NOT NULL,
    "recordId" INTEGER,
    "action" TEXT NOT NULL,
    "changes" JSONB NOT NULL
);

-- CreateTable
CREATE TABLE "IdempotentReply" (
    "key" TEXT NOT NULL PRIMARY KEY,
    "fingerprint" TEXT NOT NULL,
    "status" INTEGER NOT NULL,
    "body" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL
);

-- CreateIndex
CREATE UNIQUE INDEX "Device_serialNumberFolded_key" ON "Device"("serialNumberFolded");

-- CreateIndex
CREATE UNIQUE INDEX "Order_number_key" ON "Order"("number");

-- CreateIndex
CREATE INDEX "RecordChange_resource_recordId_id_idx" ON "RecordChange"("resource", "recordId", "id");

-- CreateIndex
CREATE INDEX "IdempotentReply_createdAt_idx" ON "IdempotentReply"("createdAt");
